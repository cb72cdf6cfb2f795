import type { Step } from "../../src/course/types.ts";
import { ratingOf } from "../../src/pipeline/grading.ts";
import type { ProgramIndex } from "../../src/pipeline/program-index.ts";
import { abridged, columns } from "../course/print.ts";
import { counted } from "../../src/model/counted.ts";

const CONCEPTS_SHOWN = 3;

/** A path as a table. It has a column of levels only if the programs have some. */
export function stepLines(
  index: ProgramIndex,
  steps: readonly Step[],
  titleOf: (taxon: string) => string,
): string[] {
  if (steps.length === 0) return ["There is no program to order."];
  const ifGraded = (cell = ""): string[] => (index.grading ? [cell] : []);
  const rows = steps.map(({ program, cost, missing }, rank) => {
    const titles = missing.map(({ name }) => titleOf(name));
    return [
      String(rank + 1).padStart(4),
      ...ifGraded(ratingOf(index, program.id).level),
      cost.toFixed(2).padStart(5),
      program.path,
      abridged(titles, CONCEPTS_SHOWN),
    ];
  });
  const steepest = steps.reduce((most, { cost }) => Math.max(most, cost), 0).toFixed(2);
  return [
    ...columns([["Step", ...ifGraded("Level"), " Cost", "Program", "New concepts"], ...rows]),
    "",
    `${counted(steps.length, "step")}. The steepest costs ${steepest}.`,
  ];
}
