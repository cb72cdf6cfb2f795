import { pick, type ProgramIndex } from "../program-index.ts";
import { spellOperation } from "../operations.ts";
import type { Outcome } from "../run.ts";
import { newTaxa } from "../explain.ts";

interface JsonReport {
  /** In order. The cost of an invalid program is `null`. */
  readonly programs: { program: string; cost: number | null; sloc: number; new: string[] }[];
  readonly commands: { operation: string; removed: string[]; remaining: number }[];
}

export function jsonReport(index: ProgramIndex, outcome: Outcome): JsonReport {
  return {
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
  };
}
