import type { Knowledge } from "../pipeline/cost.ts";
import { constructOf, type Grader } from "../taxonomy/weights.ts";

/** The constructs that some taxa need and a class does not know, each with the taxa that need it. */
export function untaughtConstructs(
  taxa: Iterable<string>,
  knowledge: Knowledge,
  grade: Grader,
): Map<string, string[]> {
  const untaught = new Map<string, string[]>();
  for (const taxon of taxa) {
    const construct = constructOf(taxon, grade);
    if (construct === undefined || knowledge.has(construct)) continue;
    untaught.set(construct, [...(untaught.get(construct) ?? []), taxon]);
  }
  return untaught;
}
