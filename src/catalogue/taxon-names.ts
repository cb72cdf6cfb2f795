import { DEFAULT_TABLE } from "../taxonomy/default/table.generated.ts";
import { taxonNames, type TaxonNames } from "../taxonomy/names.ts";
import { readRows } from "../taxonomy/rows.ts";
import type { TagSettings } from "./types.ts";

/** The taxa that a catalogue's taxonomy can give to a student's program. */
export function taxonNamesOf({ taxonomy }: TagSettings): TaxonNames {
  const { file = "the default taxonomy", text = DEFAULT_TABLE } = taxonomy ?? {};
  return taxonNames(readRows(file, text));
}
