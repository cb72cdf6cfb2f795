import type { Problem } from "../../model/problem.ts";
import { newTaxa } from "../explain.ts";
import { type RatingJson, ratingJson } from "../grading.ts";
import { spellOperation } from "../operations.ts";
import { pick, type ProgramIndex } from "../program-index.ts";
import type { Outcome } from "../run.ts";

interface ProgramJson extends RatingJson {
  readonly program: string;
  readonly cost: number | null;
  readonly sloc: number;
  readonly new: readonly string[];
}

export interface JsonReport {
  readonly version: 1;
  /** In order. The cost of an invalid program is `null`. */
  readonly programs: ProgramJson[];
  readonly commands: { operation: string; removed: string[]; remaining: number }[];
  readonly warnings: readonly Problem[];
}

export function jsonReport(
  index: ProgramIndex,
  outcome: Outcome,
  warnings: readonly Problem[],
): string {
  return `${JSON.stringify(reportOf(index, outcome, warnings), undefined, 2)}\n`;
}

export function reportOf(
  index: ProgramIndex,
  outcome: Outcome,
  warnings: readonly Problem[],
): JsonReport {
  return {
    version: 1,
    programs: outcome.ranking.flatMap(({ program: id, cost }) =>
      pick(index.programs, [id]).map((program) => ({
        program: program.path,
        cost: cost ?? null,
        sloc: program.sloc,
        new: newTaxa(index, outcome, program).map(({ name }) => name),
        ...ratingJson(index, id),
      })),
    ),
    commands: outcome.steps.map(({ command, removed, remaining }) => ({
      operation: spellOperation(command),
      removed: pick(index.programs, removed).map(({ path }) => path),
      remaining,
    })),
    warnings,
  };
}
