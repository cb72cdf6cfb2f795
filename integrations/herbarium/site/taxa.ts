import type { Program } from "../../../src/catalogue/types.ts";
import { lineage, parentOf } from "../../../src/taxonomy/tree.ts";
import { derive, memoise } from "./derive.ts";
import { familyRank } from "./families.ts";
import { simplestFirst } from "./simplest-first.ts";

export interface Taxon {
  readonly name: string;
  /** Sorted by name. */
  readonly children: Taxon[];
  /** The programs that feature it or one of its descendants, simplest first. */
  readonly programs: Program[];
  /** The number of its own spans in all programs, without those of its descendants. */
  uses: number;
}

/** Every taxon that has a page: those of published programs and their ancestors, sorted by name. */
export const taxaByName = derive((site): ReadonlyMap<string, Taxon> => {
  const found: Taxon[] = [];
  const taxonOf = memoise((name: string) => {
    const taxon: Taxon = { name, children: [], programs: [], uses: 0 };
    found.push(taxon);
    return taxon;
  });
  const lineageOf = memoise((name: string) => lineage(name).map(taxonOf));

  for (const program of simplestFirst(site)) {
    for (const [name, spans] of program.taxa) {
      taxonOf(name).uses += spans.length;
      for (const { programs } of lineageOf(name)) {
        if (programs.at(-1) !== program) programs.push(program);
      }
    }
  }

  const names = found.map(({ name }) => name).sort();
  for (const name of names) {
    const parent = parentOf(name);
    if (parent !== undefined) taxonOf(parent).children.push(taxonOf(name));
  }
  return new Map(names.map((name) => [name, taxonOf(name)]));
});

/** The taxa without a parent. */
export const families = derive((site) =>
  [...taxaByName(site).values()]
    .filter(({ name }) => parentOf(name) === undefined)
    .sort((a, b) => familyRank(a.name) - familyRank(b.name)),
);
