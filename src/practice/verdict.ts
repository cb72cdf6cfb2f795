/** Draws one verdict from the cases of a check. The page and the command line both call this. */
import type { Case } from "./types.ts";

/** How many cases of each sort an answer has passed. */
export interface Tried {
  readonly tests: number;
  readonly examples: number;
  /** Those on which it was compared with the solution. */
  readonly inputs: number;
  /** Runs without any input, compared with that of the solution. */
  readonly outputs: number;
}

export type Verdict =
  | { readonly status: "passed"; readonly tried: Tried }
  | { readonly status: "failed"; readonly failures: readonly Case[] }
  /** It differs from the solution where the statement may allow that, or a check could not run. */
  | {
      readonly status: "unsure";
      readonly tried: Tried;
      readonly differences: readonly Case[];
      readonly notRun: readonly Case[];
    }
  /** No check could run. */
  | { readonly status: "unsupported"; readonly notRun: readonly Case[] }
  | { readonly status: "unchecked" };

const SORTS: Readonly<Record<Case["kind"], keyof Tried>> = {
  test: "tests",
  assert: "tests",
  sample: "examples",
  doctest: "examples",
  call: "inputs",
  input: "inputs",
  output: "outputs",
};

export function verdictOf(cases: readonly Case[]): Verdict {
  const those = (status: Case["status"]): Case[] => cases.filter((it) => it.status === status);
  const [failures, differences, notRun] = [those("failed"), those("unsure"), those("notRun")];
  if (cases.length === 0) return { status: "unchecked" };
  if (failures.length > 0) return { status: "failed", failures };
  if (notRun.length === cases.length) return { status: "unsupported", notRun };
  const tried = { tests: 0, examples: 0, inputs: 0, outputs: 0 };
  for (const { kind } of those("passed")) tried[SORTS[kind]] += 1;
  if (differences.length + notRun.length === 0) return { status: "passed", tried };
  return { status: "unsure", tried, differences, notRun };
}
