import { isMeta } from "../pipeline/cost.ts";
import { graderOf } from "../pipeline/grading.ts";
import type { IndexedTaxon, ProgramIndex } from "../pipeline/program-index.ts";
import { constructOf } from "../taxonomy/weights.ts";
import { groupBy } from "../model/group-by.ts";

/** Without weights, `flow/loop/for` is a concept, and its descendants are ways to use it. */
const DEPTH = 3;

/** What a teacher would call some taxa, each heading once: their constructs, if they have weights. */
export function broadConcepts({ grading }: ProgramIndex, taxa: readonly string[]): string[] {
  const grade = grading && graderOf(grading);
  const broad = taxa.flatMap((taxon) => {
    if (grade) return constructOf(taxon, grade) ?? [];
    return isMeta(taxon) ? [] : trunkOf(taxon);
  });
  return [...new Set(broad)];
}

/** What sums up some new concepts, the most telling first. */
export function mainConcepts({ grading }: ProgramIndex, taxa: readonly IndexedTaxon[]): string[] {
  const byUse = taxa.toSorted((a, b) => b.programs.length - a.programs.length);
  const names = byUse.map(({ name }) => name);
  if (!grading) return [...groupBy(names, trunkOf).values()].flatMap((it) => it.slice(0, 1));
  const isName = (name: string): number => Number(graderOf(grading)(name).weight === "name");
  return [...new Set(names)].sort((a, b) => isName(a) - isName(b));
}

function trunkOf(taxon: string): string {
  return taxon.split("/", DEPTH).join("/");
}
