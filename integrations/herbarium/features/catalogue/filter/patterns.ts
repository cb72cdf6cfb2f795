import { patternOf } from "../../../../../src/pipeline/names.ts";
import type { ProgramIndex } from "../../../../../src/pipeline/program-index.ts";

/** The pattern of a taxon and its descendants alone: `art` would also match `art-history`. */
export function taxonPattern({ taxa }: ProgramIndex, taxon: string): string {
  const isLookalike = ({ name }: { name: string }): boolean =>
    name.startsWith(taxon) && /^[^/\w]/.test(name.slice(taxon.length));
  return patternOf(taxon) + (taxa.some(isLookalike) ? "(/|$)" : "");
}

/** The pattern of one program alone. Paths are sorted, so one that extends it comes next. */
export function programPattern({ programs }: ProgramIndex, id: number): string {
  const path = programs[id]?.path ?? "";
  return patternOf(path) + (programs[id + 1]?.path.startsWith(path) ? "$" : "");
}
