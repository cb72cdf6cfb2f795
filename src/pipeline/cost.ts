import { marksOf } from "../taxonomy/teaching.ts";
import { lineage } from "../taxonomy/tree.ts";

/** The taxa that a class knows. To know a taxon is to know its ancestors. Ask a tariff about concepts. */
export type Knowledge = ReadonlySet<string>;

/** A new knowledge, with these taxa and their ancestors added. */
export function learn(knowledge: Knowledge, taxa: Iterable<string>): Knowledge {
  const learned = new Set(knowledge);
  for (const taxon of new Set(taxa)) learnInPlace(learned, taxon);
  return learned;
}

export function learnInPlace(knowledge: Set<string>, taxon: string): void {
  for (const mark of marksOf(taxon)) knowledge.add(mark);
  if (!knowledge.has(taxon)) for (const ancestor of lineage(taxon)) knowledge.add(ancestor);
}

/** Facts about a program, such as its topic or length, rather than concepts to learn. */
export function isMeta(taxon: string): boolean {
  return taxon.startsWith("meta/");
}

/**
 * The cost of the edges that lead from a taxon's deepest known ancestor down to it. Under
 * `linear` each edge costs 1; under `zeno` the first costs 1/2, the second 1/4, and so on.
 */
export function taxonCost(
  taxon: string,
  knowledge: Knowledge,
  strategy: "zeno" | "linear",
): number {
  if (isMeta(taxon) || knowledge.has(taxon)) return 0;
  const edges = lineage(taxon);
  const known = edges.findLastIndex((ancestor) => knowledge.has(ancestor)) + 1;
  return strategy === "linear" ? edges.length - known : 2 ** -known - 2 ** -edges.length;
}

/** Whether a taxon says that its program does not parse. */
export function marksInvalid(taxon: string): boolean {
  return taxon.startsWith("meta/ast/");
}
