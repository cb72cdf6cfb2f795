import type { Program } from "../../../src/catalogue/types.ts";
import type { Span } from "../../../src/model/tags.ts";
import { isWithin } from "../../../src/taxonomy/tree.ts";
import { ratings } from "./ratings.ts";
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

/** With its lines in the program as written. */
interface PlacedConcept extends TaxonLink {
  readonly lines: string;
  readonly firstLine: number;
}

interface ConceptGroup {
  readonly family: TaxonLink;
  readonly concepts: PlacedConcept[];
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

/** A program's taxa by family. */
export function groupConcepts(site: Site, program: Program): ConceptGroup[] {
  const place = createPlacer(program);
  const linkTo = taxonLinks(site);
  const groups = new Map<string, ConceptGroup>();
  for (const [name, spans] of program.taxa) {
    const family = familyOf(name);
    const group = groups.get(family) ?? { family: linkTo(family), concepts: [] };
    groups.set(family, group);
    group.concepts.push({ ...linkTo(name), ...place(spans) });
  }
  return [...groups.values()].sort((a, b) => familyRank(a.family.name) - familyRank(b.family.name));
}

/** A program's key concepts, each with the lines of its descendants too. */
export function keyConcepts(site: Site, program: Program): PlacedConcept[] {
  const place = createPlacer(program);
  return ratings(site)(program).keyConcepts.map((name) => {
    const spans = [...program.taxa].flatMap(([taxon, own]) => (isWithin(taxon, name) ? own : []));
    return { ...taxonLinks(site)(name), ...place(spans) };
  });
}

/** Where some lines of a document are hidden, only the spans that start on a shown one are given. */
function createPlacer({
  isScript,
  blocks,
  lineMap,
}: Program): (spans: readonly Span[]) => Omit<PlacedConcept, keyof TaxonLink> {
  const shown = new Set(
    blocks.flatMap((it) => (it.kind === "code" ? it.lines.map(({ number }) => number) : [])),
  );
  return (spans) => {
    const written = writtenSpans(spans, lineMap).filter(([start]) => isScript || shown.has(start));
    return { lines: formatLines(written), firstLine: written[0]?.[0] ?? 1 };
  };
}
