import { createRating, graderOf, type Rating } from "../../pipeline/grading.ts";
import { type IndexedProgram, pick, type ProgramIndex } from "../../pipeline/program-index.ts";
import { tariffByWeight } from "../../pipeline/tariff.ts";
import { createGrader } from "../../taxonomy/grader.ts";
import { type Level, LEVELS } from "../../taxonomy/levels.ts";
import { lineage } from "../../taxonomy/tree.ts";
import type { Grade, Grader, OwnGrades } from "../../taxonomy/weights.ts";
import { arrivals } from "../standing.ts";
import { isExercise } from "../steps.ts";
import type { Course } from "../types.ts";
import { followSyllabus } from "./follow-syllabus.ts";
import { keyConceptsOf } from "./key-concepts.ts";
import { placeProgram } from "./position.ts";

/**
 * A course whose index has the weights of its taxa and the level of each program. It stays as it
 * is if `own` is absent, as under a teacher's taxonomy that has no weights.
 */
export function gradeCourse<Given extends Course>(
  course: Given,
  own: OwnGrades | undefined,
): Given {
  if (!own) return course;
  const { index } = course;
  const grade = createGrader(own);
  const names = new Set(index.taxa.flatMap(({ name }) => lineage(name)));
  const all = Array.from(names, (name): [string, Grade] => [name, grade(name)]);
  const usual = new Map(all.filter(([, { weight }]) => weight !== "description"));
  const arrival = arrivals(course);
  const grades = followSyllabus(usual, arrival);
  const grading = { grades, ratings: rate(course, arrival, graderOf({ grades })) };
  return { ...course, index: { ...index, grading } };
}

function rate(course: Course, arrival: ReadonlyMap<string, number>, grade: Grader): Rating[] {
  const { index, lessons } = course;
  const tariff = tariffByWeight(index, grade);
  const lessonOf = new Map(
    lessons
      .flatMap(({ studied, assigned }, rank) =>
        [...studied, ...assigned].map((id) => [id, rank + 1] as const),
      )
      .reverse(),
  );
  const practices = index.programs.map(({ id, taxa }) => ({
    taxa: pick(index.taxa, taxa).map(({ name }) => name),
    isNew: (taxon: string) => lessonOf.has(id) && arrival.get(taxon) === lessonOf.get(id),
  }));
  const keyConcepts = keyConceptsOf(practices, grade);
  return index.programs.map((program) => {
    if (!isExercise(index, program)) return createRating(undefined, []);
    const needs = pick(tariff.concepts, tariff.needsOf(program)).map(({ name }) => grade(name));
    const position = placeProgram(needs, statedLevel(index, program));
    return createRating(position, keyConcepts[program.id] ?? []);
  });
}

/** That of a hint such as `meta/level/easy`. */
function statedLevel({ taxa }: ProgramIndex, program: IndexedProgram): Level | undefined {
  const names = pick(taxa, program.taxa).map(({ name }) => name);
  return LEVELS.find((level) => names.includes(`meta/level/${level}`));
}
