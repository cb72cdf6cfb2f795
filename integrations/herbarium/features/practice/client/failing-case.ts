import type { Subject } from "../../../../../src/practice/trace.ts";
import type { Case, Check } from "../../../../../src/practice/types.ts";
import { isSyntaxError } from "./reply.ts";

/** How to watch a case again. Gives nothing where the program could not even start it. */
export function subjectOf(failure: Case, checks: readonly Check[]): Subject | undefined {
  const { replay, kind, name, given, missing, error } = failure;
  if (missing || (error && isSyntaxError(error))) return undefined;
  if (replay) return { kind: "replay", replay };
  const only = kind === "test" ? name : given;
  return only ? { kind: "checks", checks, only } : undefined;
}

/** Whether the check had to stop the program. */
export function isEndless({ advice, error }: Case): boolean {
  return advice === "endless" || error?.type === "Flood" || error?.type === "Runaway";
}

/** A check that falls silent has only named its case: a call, typed lines, or a test. */
export function subjectsTried(trying: string, checks: readonly Check[]): Subject[] {
  if (trying === "") return [{ kind: "checks", checks }];
  const call: Subject = { kind: "replay", replay: { typed: [], code: trying } };
  const run: Subject = { kind: "replay", replay: { typed: trying.split("\n") } };
  const hasTests = checks.some(({ kind }) => kind === "tests" || kind === "asserts");
  return [call, hasTests ? { kind: "checks", checks, only: trying } : run];
}
