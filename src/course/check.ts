import { learn } from "../pipeline/cost.ts";
import { type IndexedProgram, pick } from "../pipeline/program-index.ts";
import { tariffOf } from "../pipeline/tariff.ts";
import type { CostStrategy } from "../pipeline/types.ts";
import { type Allowance, allowanceOf } from "./allowance.ts";
import { arrivals, BEGINNER, impart } from "./standing.ts";
import { appraiser } from "./steps.ts";
import type { MatchedCourse, MatchedLesson } from "./syllabus/match.ts";
import type { Course, Step } from "./types.ts";

/** Where the syllabus says something: the number of a lesson, and a line. */
interface Mention {
  readonly lesson: number;
  readonly line: number;
}

/** An assigned program, priced after its lesson. */
export interface Assignment extends Step, Mention, Allowance {}

interface Unpractised extends Mention {
  /** A construct, or a pattern of `taught` none of whose taxa is practised. */
  readonly concept: string;
  /** The studied program that brings it, unless it is listed under `taught`. */
  readonly program: IndexedProgram | undefined;
}

/** Each assignment of the course, fair or not. A tolerance given here overrides the syllabus's. */
export function priceAssignments(
  course: MatchedCourse,
  strategy?: CostStrategy,
  tolerance?: number,
): Assignment[] {
  const { index } = course;
  let standing = BEGINNER;
  return course.lessons.flatMap((lesson, rank) => {
    standing = impart(index, standing, lesson);
    const allowance = allowanceOf(strategy, tolerance ?? lesson.tolerance);
    const appraise = appraiser(index, standing.knowledge, allowance.strategy);
    return pick(index.programs, lesson.assigned).map((program) => ({
      ...appraise(program),
      lesson: rank + 1,
      line: lesson.entries.assigned.find(({ ids }) => ids.includes(program.id))?.line ?? 1,
      tolerance: allowance.tolerance,
      strategy: tariffOf(index, allowance.strategy).strategy,
    }));
  });
}

/** What a lesson brings, and no program assigned in it or later makes the class write. */
export function findUnpractised(course: MatchedCourse, strategy?: CostStrategy): Unpractised[] {
  const arrival = arrivals(course, strategy);
  const lastPractice = lastPractices(course);
  const { programs, taxa } = course.index;
  const tariff = tariffOf(course.index, strategy);

  return course.lessons.flatMap(({ entries }: MatchedLesson, rank) => {
    const lesson = rank + 1;
    const isIdle = ({ name }: { name: string }): boolean => (lastPractice.get(name) ?? 0) < lesson;
    const taught = entries.taught.filter(({ ids }) => pick(taxa, ids).every(isIdle));
    const found: Unpractised[] = taught.map(({ pattern, line }) => {
      return { concept: pattern, lesson, line, program: undefined };
    });
    const reported = new Set(tariff.conceptsIn(taught.flatMap(({ ids }) => ids)));
    for (const { ids, line } of entries.studied) {
      for (const program of pick(programs, ids)) {
        const brought = pick(tariff.concepts, tariff.conceptsIn(program.taxa)).filter(
          ({ id, name }) =>
            arrival.get(name) === lesson && tariff.isConstruct(name) && !reported.has(id),
        );
        for (const { id, name } of brought.filter(isIdle)) {
          reported.add(id);
          found.push({ concept: name, lesson, line, program });
        }
      }
    }
    return found;
  });
}

/** The number of the last lesson that assigns each taxon, or one of its descendants. */
export function lastPractices({ index, lessons }: Course): Map<string, number> {
  return new Map(
    lessons.flatMap(({ assigned }, rank) => {
      const ids = pick(index.programs, assigned).flatMap(({ taxa }) => taxa);
      const names = pick(index.taxa, ids).map(({ name }) => name);
      return Array.from(learn(new Set(), names), (name) => [name, rank + 1] as const);
    }),
  );
}
