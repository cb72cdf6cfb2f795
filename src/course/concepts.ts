import type { IndexedTaxon } from "../pipeline/program-index.ts";

/** `flow/loop/for` is what a teacher calls a concept. Its descendants are ways to use it. */
const DEPTH = 3;

export function broadConcept(taxon: string): string {
  return taxon.split("/", DEPTH).join("/");
}

/** What sums up some taxa: the most used one of each broad concept, the most used first. */
export function mainConcepts(taxa: readonly IndexedTaxon[]): string[] {
  const leaders = new Map<string, string>();
  for (const { name } of taxa.toSorted((a, b) => b.programs.length - a.programs.length)) {
    if (!leaders.has(broadConcept(name))) leaders.set(broadConcept(name), name);
  }
  return [...leaders.values()];
}
