import { type IndexedTaxon, pick } from "../pipeline/program-index.ts";
import { tariffOf } from "../pipeline/tariff.ts";
import type { Allowance } from "./allowance.ts";
import { broadConcepts } from "./concepts.ts";
import { cover, coveredBy } from "./cover.ts";
import { arrivals, standingAfter } from "./standing.ts";
import { isWithinReach, unseenSteps } from "./steps.ts";
import type { Course, Standing, Step } from "./types.ts";

/** Something to test: a program covers it by featuring any of its taxa. */
export interface Topic {
  readonly name: string;
  readonly taxa: readonly IndexedTaxon[];
}

interface ExamRequest extends Allowance {
  readonly topics: readonly Topic[];
  /** How many lessons have been given. */
  readonly after: number;
  /** The greatest number of programs. */
  readonly size: number;
  /** Programs that the teacher turned down. */
  readonly without: readonly number[];
}

export interface Question extends Step {
  readonly covers: readonly string[];
}

/** Why a topic is left out. */
export type Gap = { readonly topic: string } & (
  | { readonly reason: "unused" | "seen" | "no room" }
  | { readonly reason: "untaught"; readonly lesson: number | undefined }
  | { readonly reason: "out of reach"; readonly nearest: Step }
);

export interface Exam {
  /** Shortest first. */
  readonly questions: readonly Question[];
  readonly gaps: readonly Gap[];
}

export const DEFAULT_EXAM_SIZE = 5;

/** Chooses a few programs, neither studied nor assigned so far, that cover the topics. */
export function buildExam(course: Course, request: ExamRequest): Exam {
  const { index, lessons } = course;
  const { topics, after, size, strategy, tolerance, without } = request;
  const { knowledge, seen } = classStanding(course, after);
  const standing = { knowledge, seen: new Set([...seen, ...without]) };
  const holders = topics.map(({ name, taxa }) => {
    return { name, ids: new Set(taxa.flatMap(({ programs }) => programs)) };
  });
  const relevant = pick(index.programs, new Set(holders.flatMap(({ ids }) => [...ids])));
  const candidates = unseenSteps(index, standing, relevant, strategy).map((step) => ({
    ...step,
    covers: holders.filter(({ ids }) => ids.has(step.program.id)).map(({ name }) => name),
  }));
  const fair = candidates.filter(({ untaughtCost }) => untaughtCost <= tolerance);
  // An exam would spoil a program that a later lesson counts on, so those are a last resort.
  const later = new Set(lessons.slice(after).flatMap((it) => [...it.studied, ...it.assigned]));
  const isLater = ({ program }: Step): number => Number(later.has(program.id));
  const preferred = fair.toSorted((a, b) => isLater(a) - isLater(b));
  const questions = cover(preferred, size).sort((a, b) => a.program.sloc - b.program.sloc);

  const tariff = tariffOf(index, strategy);
  const isTaught = ({ id }: IndexedTaxon): boolean =>
    pick(tariff.concepts, tariff.conceptsIn([id])).every(
      ({ name }) => tariff.isKnown(name, knowledge) || !tariff.isConstruct(name),
    );

  function explain({ name: topic, taxa }: Topic): Gap {
    if (taxa.length === 0) return { topic, reason: "unused" };
    if (fair.some(({ covers }) => covers.includes(topic))) return { topic, reason: "no room" };
    if (!taxa.some(isTaught)) {
      const arrival = arrivals(course, strategy);
      const numbers = taxa.flatMap(({ name }) => arrival.get(name) ?? []);
      return { topic, reason: "untaught", lesson: numbers.sort((a, b) => a - b)[0] };
    }
    const nearest = candidates
      .toSorted((a, b) => a.untaughtCost - b.untaughtCost)
      .find(({ covers }) => covers.includes(topic));
    return nearest ? { topic, reason: "out of reach", nearest } : { topic, reason: "seen" };
  }

  const covered = coveredBy(questions);
  return { questions, gaps: topics.filter(({ name }) => !covered.has(name)).map(explain) };
}

/** The broad concepts that an exam could cover: the latest taught first, then the most used. */
export function testableConcepts(course: Course, after: number): string[] {
  const { index } = course;
  const fair = unseenSteps(index, classStanding(course, after)).filter(isWithinReach);
  const taxa = pick(index.taxa, new Set(fair.flatMap(({ program }) => program.taxa))).sort(
    (a, b) => b.programs.length - a.programs.length,
  );
  const arrival = arrivals(course);
  const concepts = broadConcepts(
    index,
    taxa.map(({ name }) => name),
  );
  return concepts.sort((a, b) => (arrival.get(b) ?? 0) - (arrival.get(a) ?? 0));
}

/** For an exam, homework counts as seen. */
function classStanding(course: Course, after: number): Standing {
  const { knowledge, seen } = standingAfter(course, after);
  const assigned = course.lessons.slice(0, after).flatMap((lesson) => lesson.assigned);
  return { knowledge, seen: new Set([...seen, ...assigned]) };
}
