/** Why a check may let a wrong answer pass, or leave a verdict to the student. */
import type { Check } from "./types.ts";

export interface Weakness {
  readonly kind:
    /** The solution prints `detail`, whose wording the statement does not show. */
    | "wording"
    /** The solution has the value `detail`, which the statement does not give. */
    | "constant"
    /** No input can be invented for `detail`, or for the script if that is empty. */
    | "noInputs"
    /** No solution judges, and there are only `detail` examples. */
    | "fewExamples"
    | "noCheck";
  readonly detail: string;
}

/** An answer can be made to match fewer by chance, or by copying. */
const ENOUGH_EXAMPLES = 3;

/** What shows without running anything, in the checks that a page has. */
export function weaknessesIn(checks: readonly Check[]): Weakness[] {
  if (checks.length === 0) return [{ kind: "noCheck", detail: "" }];
  const count = checks.map(examplesIn).reduce((total, it) => total + it);
  return count < ENOUGH_EXAMPLES ? [{ kind: "fewExamples", detail: String(count) }] : [];
}

function examplesIn(check: Check): number {
  switch (check.kind) {
    case "tests":
      return Infinity;
    case "runs":
      return check.terms ? Infinity : check.samples.length;
    case "doctest":
      return check.text.match(/^\s*>>> .*\n\s*(?!>>>|\.\.\.)\S/gm)?.length ?? 0;
    case "asserts":
      return check.steps.flatMap(({ code }) => code.match(/assert/gi) ?? []).length;
  }
}
