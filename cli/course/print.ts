import type { Step } from "../../src/course/types.ts";
import { type RatingJson, ratingJson } from "../../src/pipeline/grading.ts";
import type { ProgramIndex } from "../../src/pipeline/program-index.ts";
import { printable } from "../shared/warnings.ts";

export function printLines(lines: readonly string[]): void {
  console.log(printable(lines.join("\n")));
}

export function stepJson(
  index: ProgramIndex,
  { program, cost, missing }: Step,
): RatingJson & { program: string; cost: number; new: string[] } {
  const names = missing.map(({ name }) => name);
  return { program: program.path, cost, new: names, ...ratingJson(index, program.id) };
}

/** Lines whose cells line up. The last cell of a row may be of any length. */
export function columns(rows: readonly (readonly string[])[], indent = ""): string[] {
  const widths = (rows[0] ?? []).map((_, rank) =>
    rows.reduce((width, row) => Math.max(width, row[rank]?.length ?? 0), 0),
  );
  const pad = (cell: string, rank: number): string => cell.padEnd(widths[rank] ?? 0);
  return rows.map((row) => indent + row.map(pad).join("  ").trimEnd());
}

/** `a, b, c and 4 more` */
export function abridged(names: readonly string[], most: number): string {
  const rest = names.length - most;
  return names.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** Rounded up, so that a cost above a tolerance never looks equal to it. */
export function formatCost(cost: number): string {
  return String(Math.ceil(cost * 1000) / 1000);
}
