import { unwatched, type Watchdog } from "../model/watchdog.ts";
import { createTaxonomy } from "./classify.ts";
import { readRows } from "./rows.ts";
import { toMapping } from "./mapping.ts";
import type { Taxonomy } from "./types.ts";

/** Reads a teacher's `taxonomy.tsv`. Throws a `HerbariumError` on its first faulty row. */
export function readTaxonomy(file: string, text: string, watchdog: Watchdog = unwatched): Taxonomy {
  const mappings = readRows(file, text).map(toMapping);
  // A mistake must show now, not on the day when some program first reaches its row.
  for (const mapping of mappings) mapping.apply("");
  return createTaxonomy(mappings, watchdog);
}
