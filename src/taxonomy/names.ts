import type { Row } from "./rows.ts";
import { lineage } from "./tree.ts";

/** The taxa that a table can give, whatever the programs. */
export interface TaxonNames {
  /** Those that can be listed, with their ancestors, sorted. */
  readonly taxa: readonly string[];
  /** How the others start: `import/third_party/`. */
  readonly openings: readonly string[];
}

/** The first group of a pattern, if it is a plain choice of words. */
const CHOICE = /^(?:[^(]|\(\?)*\(([\w|]+)\)/;

export function taxonNames(rows: readonly Row[]): TaxonNames {
  const spelt = rows.flatMap(({ taxon, pattern }) => {
    const words = taxon.includes("\\1") ? CHOICE.exec(pattern)?.[1]?.split("|") : undefined;
    return words?.map((word) => taxon.replace(/(?<!\\)\\1/g, word)) ?? [taxon];
  });
  const openings = spelt.flatMap((name) => (name.includes("\\") ? name.split("\\", 1) : []));
  const taxa = [
    ...spelt.filter((name) => !name.includes("\\")).flatMap(lineage),
    ...openings.flatMap((opening) => lineage(opening).slice(0, -1)),
  ];
  return { taxa: [...new Set(taxa)].sort(), openings: [...new Set(openings)] };
}
