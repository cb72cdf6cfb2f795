import type { Step } from "../../../../src/course/types.ts";
import { strings, t } from "../../site/runtime.ts";

/** How many concepts a step names before the rest is folded. */
export const CONCEPTS_SHOWN = 6;

/** A count says more to a student than a cost does. */
export function noveltyWords({ missing, untaught }: Step): string {
  const { nothingNew, newConcepts, newNames } = strings.course;
  if (untaught.length > 0) return t(newConcepts, { count: missing.length });
  return missing.length > 0 ? t(newNames, { count: missing.length }) : nothingNew;
}
