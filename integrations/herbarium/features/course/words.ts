import type { Step } from "../../../../src/course/types.ts";
import { strings, t } from "../../site/runtime.ts";

/** How many concepts a step names before the rest is folded. */
export const CONCEPTS_SHOWN = 6;

/** A count says more to a student than a cost does. */
export function noveltyWords({ missing }: Step): string {
  const { nothingNew, newConcepts } = strings.course;
  return missing.length === 0 ? nothingNew : t(newConcepts, { count: missing.length });
}
