import { type IndexedProgram, pick, type ProgramIndex } from "../../pipeline/program-index.ts";
import { tariffOf } from "../../pipeline/tariff.ts";
import type { CostStrategy } from "../../pipeline/types.ts";
import { groupBy } from "../../model/group-by.ts";
import { arrivals } from "../standing.ts";
import { isExercise } from "../steps.ts";
import type { Course, Standing, Step } from "../types.ts";
import { walkByLevel } from "./by-level.ts";
import { walkEvenly } from "./evenly.ts";

/**
 * Every valid program not yet seen, after those that it imports: in the order of the lessons if
 * there are any, then by level. Without weights, in steps as even as were found.
 */
export function wholePath(course: Course, standing: Standing, strategy?: CostStrategy): Step[] {
  const { index } = course;
  const programs = unseenPrograms(index, standing);
  if (!index.grading) return walkEvenly(index, standing.knowledge, programs, strategy);
  return walkByLevel(index, standing.knowledge, stagesOf(course, programs), strategy).flat();
}

export function unseenPrograms({ programs }: ProgramIndex, { seen }: Standing): IndexedProgram[] {
  return programs.filter(({ id, valid }) => valid && !seen.has(id));
}

/** Each program that a lesson lists, as it lists them, then the others that it puts within reach. */
function stagesOf(course: Course, programs: readonly IndexedProgram[]): IndexedProgram[][] {
  const { index, lessons } = course;
  const tariff = tariffOf(index);
  const arrival = arrivals(course);
  const beyond = lessons.length + 1;
  const lessonOf = (program: IndexedProgram): number => {
    if (!isExercise(index, program)) return beyond;
    const needs = pick(tariff.concepts, tariff.needsOf(program));
    const constructs = needs.filter(({ name }) => tariff.isConstruct(name));
    return Math.max(1, ...constructs.map(({ name }) => arrival.get(name) ?? beyond));
  };

  const wanted = new Set(programs);
  const lists = lessons.map(({ studied, assigned }) =>
    pick(index.programs, [...studied, ...assigned]).filter((program) => wanted.delete(program)),
  );
  const unlisted = groupBy(wanted, lessonOf);
  return [...lists, []].flatMap((listed, rank) => [
    ...listed.map((program) => [program]),
    unlisted.get(rank + 1) ?? [],
  ]);
}
