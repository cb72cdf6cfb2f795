import { groupBy } from "../../../../src/model/group-by.ts";
import { derive } from "../../site/derive.ts";
import { isConcept } from "../../site/programs.ts";
import { ratings } from "../../site/ratings.ts";
import { taxaByName } from "../../site/taxa.ts";
import { COMMON_TAXA } from "../../ui/fields/common-taxa.ts";

const LENGTH = 20;
/** A concept that nearly every program has tells none from another. */
const LARGEST_SHARE = 0.95;

/**
 * The concepts that are offered without a search: those that any course is planned around, then
 * the commonest key concepts of this one. A taxonomy without weights offers its broadest taxa.
 */
export const shortList = derive((site): string[] => {
  const taxa = taxaByName(site);
  const sizeOf = (name: string): number => taxa.get(name)?.programs.length ?? 0;
  const keyConcepts = site.programs.flatMap((program) => ratings(site)(program).keyConcepts);
  const commonest = [...groupBy(keyConcepts, (name) => name)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([name]) => name);
  const broadest = [...taxa.keys()]
    .filter((name) => name.split("/").length <= 2 && isConcept(name))
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  const candidates = new Set([
    ...COMMON_TAXA.keys(),
    ...(commonest.length > 0 ? commonest : broadest),
  ]);
  return [...candidates]
    .filter((name) => sizeOf(name) > 0 && sizeOf(name) <= site.programs.length * LARGEST_SHARE)
    .slice(0, LENGTH);
});
