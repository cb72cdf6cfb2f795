/** How the programs of a taxon are spread over its pages. */
import type { Program } from "../../../../src/catalogue/types.ts";
import { paginate, type Slice } from "../../site/paginate.ts";
import type { Taxon } from "../../site/taxa.ts";
import type { Site } from "../../site/types.ts";

/** A page lists its programs in batches. Each batch once had a page, whose route still leads to it. */
const PROGRAMS_PER_BATCH = 100;
const BATCHES_PER_PAGE = 20;

/** A program stands under some hundred taxa, so the larger a collection, the fewer each quotes. */
const QUOTES_TIMES_PROGRAMS = 12_000;
const FEWEST_QUOTES = 10;

export type Batch = Slice<Program>;

export function pagesOf({ programs }: Pick<Taxon, "programs">): Slice<Batch>[] {
  return paginate(paginate(programs, PROGRAMS_PER_BATCH), BATCHES_PER_PAGE);
}

/** The `id` of a batch in its page. */
export function batchId({ number }: Batch): string {
  return `hb-from-${(number - 1) * PROGRAMS_PER_BATCH + 1}`;
}

/** How many programs, from the simplest, a taxon shows with their lines. Others get a link alone. */
export function countQuotes({ programs }: Pick<Site, "programs">): number {
  return Math.max(FEWEST_QUOTES, Math.floor(QUOTES_TIMES_PROGRAMS / programs.length));
}
