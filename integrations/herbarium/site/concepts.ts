import type { Program } from "../../../src/catalogue/types.ts";
import { formatLines, writtenSpans } from "./spans.ts";
import { urls } from "./runtime.ts";
import { derive, memoise } from "./derive.ts";
import { familyOf, familyRank, hueOf } from "./families.ts";
import type { Site } from "./types.ts";

interface TaxonLink {
  readonly name: string;
  readonly title: string;
  readonly href: string;
  /** For a `data-hue` attribute. */
  readonly hue: number;
}

interface ConceptGroup {
  readonly family: TaxonLink;
  readonly concepts: (TaxonLink & { readonly lines: string; readonly firstLine: number })[];
}

/** `taxonLinks(site)(name)`: what a link to a taxon needs. */
export const taxonLinks = derive((site) =>
  memoise((name: string): TaxonLink => ({
    name,
    title: site.describe(name).title,
    href: urls.taxon(name),
    hue: hueOf(name),
  })),
);

/** A program's taxa by family, with their lines in the program as written. */
export function groupConcepts(site: Site, { taxa, lineMap }: Program): ConceptGroup[] {
  const linkTo = taxonLinks(site);
  const groups = new Map<string, ConceptGroup>();
  for (const [name, spans] of taxa) {
    const family = familyOf(name);
    const group = groups.get(family) ?? { family: linkTo(family), concepts: [] };
    groups.set(family, group);
    const written = writtenSpans(spans, lineMap);
    const firstLine = written[0]?.[0] ?? 1;
    group.concepts.push({ ...linkTo(name), lines: formatLines(written), firstLine });
  }
  return [...groups.values()].sort((a, b) => familyRank(a.family.name) - familyRank(b.family.name));
}
