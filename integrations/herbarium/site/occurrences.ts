import type { Program } from "../../../src/catalogue/types.ts";
import { formatSpan, type Span } from "../../../src/labels/tags.ts";
import { isWithin } from "../../../src/taxonomy/tree.ts";
import { createExcerpter } from "../code/excerpt.ts";
import { derive, memoise } from "./derive.ts";
import type { Site } from "./types.ts";

export interface Occurrences {
  /** The HTML of the first one. Absent if the code is not published, or is all that there is to show. */
  readonly excerpt: string | undefined;
  readonly others: number;
}

/** A taxon and its ancestors often quote the same lines. */
const excerpters = derive(() =>
  memoise((program: Program) => {
    const excerptOf = createExcerpter(program);
    const known = new Map<string, string>();
    return (span: Span): string => {
      const excerpt = known.get(formatSpan(span)) ?? excerptOf(span);
      known.set(formatSpan(span), excerpt);
      return excerpt;
    };
  }),
);

/** Where a program features a taxon or its descendants. */
export function occurrencesOf(site: Site, program: Program, taxon: string): Occurrences {
  const starts = new Set<number>();
  let first: Span | undefined;
  for (const [name, spans] of program.taxa) {
    if (!isWithin(name, taxon)) continue;
    for (const span of spans) {
      starts.add(span[0]);
      if (!first || span[0] < first[0]) first = span;
    }
  }
  if (!first || program.publication !== "all" || program.fault || isAboutWhole(taxon)) {
    return { excerpt: undefined, others: 0 };
  }
  return { excerpt: excerpters(site)(program)(first), others: starts.size - 1 };
}

function isAboutWhole(taxon: string): boolean {
  return isWithin(taxon, "meta") && !/^meta\/count\/(class|subroutine)\b/.test(taxon);
}
