import { unwatched } from "../model/watchdog.ts";
import { createTaxonomy } from "./classify.ts";
import { DEFAULT_TABLE } from "./default/table.generated.ts";
import { readRows } from "./rows.ts";
import { toMapping } from "./mapping.ts";
import type { Taxonomy } from "./types.ts";

export function defaultTaxonomy(): Taxonomy {
  return createTaxonomy(readRows("the default taxonomy", DEFAULT_TABLE).map(toMapping), unwatched);
}
