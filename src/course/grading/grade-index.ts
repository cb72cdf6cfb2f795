import { createRating, graderOf, type Rating } from "../../pipeline/grading.ts";
import { pick, type ProgramIndex } from "../../pipeline/program-index.ts";
import { lineage } from "../../taxonomy/tree.ts";
import { conceptsOf, type Grade, type Grader } from "../../taxonomy/weights.ts";
import { isExercise } from "../steps.ts";
import type { Course } from "../types.ts";
import { keyConceptFinder } from "./key-concepts.ts";
import { positionOf } from "./position.ts";

/** The index of a course, with the weights of its taxa and the level of each program. */
export function gradeIndex({ index }: Course, grader: Grader): ProgramIndex {
  const names = new Set(index.taxa.flatMap(({ name }) => lineage(name)));
  const all = Array.from(names, (name): [string, Grade] => [name, grader(name)]);
  const grades = new Map(all.filter(([, { weight }]) => weight !== "description"));
  return { ...index, grading: { grades, ratings: rate(index, graderOf({ grades })) } };
}

function rate(index: ProgramIndex, grade: Grader): Rating[] {
  const byTaxon = index.taxa.map(({ name }) => conceptsOf(name, grade));
  const conceptsIn = (taxa: readonly number[]): string[] => [
    ...new Set(pick(byTaxon, taxa).flat()),
  ];
  const own = index.programs.map(({ taxa }) => conceptsIn(taxa));
  const findKeyConcepts = keyConceptFinder(own, grade);
  return index.programs.map((program) => {
    if (!isExercise(index, program)) return createRating(undefined, []);
    const needed = conceptsIn([...program.taxa, ...program.importedTaxa]);
    return createRating(positionOf(needed.map(grade)), findKeyConcepts(own[program.id] ?? []));
  });
}
