import type { Problem } from "../../model/problem.ts";
import { newTaxa } from "../explain.ts";
import { spellOperation } from "../operations.ts";
import { pick, type ProgramIndex } from "../program-index.ts";
import type { Outcome } from "../run.ts";

interface JsonReport {
  readonly version: 1;
  /** In order. The cost of an invalid program is `null`. */
  readonly programs: { program: string; cost: number | null; sloc: number; new: string[] }[];
  readonly commands: { operation: string; removed: string[]; remaining: number }[];
  readonly warnings: readonly Problem[];
}

export function jsonReport(
  index: ProgramIndex,
  outcome: Outcome,
  warnings: readonly Problem[],
): string {
  const report: JsonReport = {
    version: 1,
    programs: outcome.ranking.flatMap(({ program: id, cost }) =>
      pick(index.programs, [id]).map((program) => ({
        program: program.path,
        cost: cost ?? null,
        sloc: program.sloc,
        new: newTaxa(index, outcome, program).map(({ name }) => name),
      })),
    ),
    commands: outcome.steps.map(({ command, removed, remaining }) => ({
      operation: spellOperation(command),
      removed: pick(index.programs, removed).map(({ path }) => path),
      remaining,
    })),
    warnings,
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
