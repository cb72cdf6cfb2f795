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
  const grades = followSyllabus(usual, arrivals(course));
  const grading = { grades, ratings: rate(index, graderOf({ grades })) };
  return { ...course, index: { ...index, grading } };
}

function rate(index: ProgramIndex, grade: Grader): Rating[] {
  const tariff = tariffByWeight(index, grade);
  return index.programs.map((program) => {
    if (!isExercise(index, program)) return createRating(undefined, []);
    const needs = pick(tariff.concepts, tariff.needsOf(program)).map(({ name }) => grade(name));
    const own = pick(tariff.concepts, tariff.conceptsIn(program.taxa));
    return createRating(
      placeProgram(needs, statedLevel(index, program)),
      keyConceptsOf(own, grade, index.programs.length),
    );
  });
}

/** That of a hint such as `meta/level/easy`. */
function statedLevel({ taxa }: ProgramIndex, program: IndexedProgram): Level | undefined {
  const names = pick(taxa, program.taxa).map(({ name }) => name);
  return LEVELS.find((level) => names.includes(`meta/level/${level}`));
}
