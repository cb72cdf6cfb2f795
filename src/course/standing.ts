import { learn } from "../pipeline/cost.ts";
import { patternOf } from "../pipeline/names.ts";
import { pick, type ProgramIndex } from "../pipeline/program-index.ts";
import { tariffOf } from "../pipeline/tariff.ts";
import type { CostStrategy, Pipeline } from "../pipeline/types.ts";
import { lineage } from "../taxonomy/tree.ts";
import type { Course, Lesson, Standing } from "./types.ts";

export const BEGINNER: Standing = { knowledge: new Set(), seen: new Set() };

/** As after `impart`: a program brings its own taxa, not those that it imports. */
export function impart(
  index: ProgramIndex,
  { knowledge, seen }: Standing,
  { studied, taught = [] }: Pick<Lesson, "studied"> & Partial<Lesson>,
): Standing {
  const ids = new Set([...taught, ...pick(index.programs, studied).flatMap(({ taxa }) => taxa)]);
  const names = pick(index.taxa, ids).map(({ name }) => name);
  return { knowledge: learn(knowledge, names), seen: new Set([...seen, ...studied]) };
}

/** After some lessons, and some programs done besides. To assign a program teaches nothing. */
export function standingAfter(
  { index, lessons }: Course,
  count: number,
  done: readonly number[] = [],
): Standing {
  const given = lessons.slice(0, count);
  return impart(index, BEGINNER, {
    studied: [...given.flatMap(({ studied }) => studied), ...done],
    taught: given.flatMap(({ taught }) => taught),
  });
}

/** The same standing as a command, to be run before those of a pipeline. */
export function preambleOf(course: Course, count: number, done: readonly number[] = []): Pipeline {
  const { index, lessons } = course;
  const { seen } = standingAfter(course, count, done);
  const taught = new Set(lessons.slice(0, count).flatMap((lesson) => lesson.taught));
  const names = pick(index.taxa, taught).map(({ name }) => patternOf(name));
  const data = [
    ...pick(index.programs, seen).map(({ path }) => patternOf(path)),
    // Anchored, since a pattern would take descendants too; and only one, to compile only one.
    ...(names.length > 0 ? [`(${names.join("|")})$`] : []),
  ];
  return data.length > 0 ? [{ operation: "impart", data }] : [];
}

/** The number of the lesson that brings each taxon, or the first of its descendants that teaches it. */
export function arrivals({ index, lessons }: Course, strategy?: CostStrategy): Map<string, number> {
  const tariff = tariffOf(index, strategy);
  const names = [...new Set(index.taxa.flatMap(({ name }) => lineage(name)))];
  const numbers = new Map<string, number>();
  lessons.forEach((lesson, rank) => {
    const { knowledge } = impart(index, BEGINNER, lesson);
    for (const name of names) {
      if (!numbers.has(name) && tariff.isKnown(name, knowledge)) numbers.set(name, rank + 1);
    }
  });
  return numbers;
}
