import type { Program } from "../../../../src/catalogue/types.ts";
import type { Span } from "../../../../src/model/tags.ts";
import { isWithin } from "../../../../src/taxonomy/tree.ts";
import { createExcerpter } from "./excerpt.ts";
import { derive, memoise } from "../../site/derive.ts";
import type { Taxon } from "../../site/taxa.ts";
import type { Site } from "../../site/types.ts";

export interface Occurrences {
  /** The HTML of the first one. Absent if the code is not published, or is all that there is to show. */
  readonly excerpt: string | undefined;
  readonly others: number;
}

const excerpters = derive(() => memoise(createExcerpter));

/** Tells where a program features a taxon or its descendants. */
export function createLocator(site: Site, taxon: Taxon): (program: Program) => Occurrences {
  const names = new Set(isAboutWhole(taxon.name) ? [] : namesUnder(taxon));
  return (program) => occurrencesOf(site, program, names);
}

function namesUnder({ name, uses, children }: Taxon): string[] {
  return [...(uses > 0 ? [name] : []), ...children.flatMap(namesUnder)];
}

function occurrencesOf(site: Site, program: Program, names: ReadonlySet<string>): Occurrences {
  const starts = new Set<number>();
  const isShown = ([line]: Span): boolean =>
    !program.hiddenLines.includes(program.lineMap[line - 1] ?? 0);
  let first: Span | undefined;
  // A family has thousands of taxa, and a program only some dozens.
  for (const name of names.size < program.taxa.size ? names : program.taxa.keys()) {
    for (const span of (names.has(name) && program.taxa.get(name)) || []) {
      starts.add(span[0]);
      if ((!first || span[0] < first[0]) && isShown(span)) first = span;
    }
  }
  if (!first || program.publication !== "all" || program.fault) {
    return { excerpt: undefined, others: 0 };
  }
  return { excerpt: excerpters(site)(program)(first), others: starts.size - 1 };
}

function isAboutWhole(taxon: string): boolean {
  return isWithin(taxon, "meta") && !/^meta\/count\/(class|subroutine)\b/.test(taxon);
}
