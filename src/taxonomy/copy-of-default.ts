import { DEFAULT_TABLE } from "./default/table.generated.ts";
import { readRows, type Row } from "./rows.ts";

/** This leaves room for a teacher's edits, and for the rows that later versions add or change. */
const LEAST_SHARED = 2 / 3;

/** Whether there is a taxonomy, and it is too far from the default one to keep its weights. */
export function isUnlikeDefault(taxonomy: { file: string; text: string } | undefined): boolean {
  if (!taxonomy) return false;
  const keyOf = ({ taxon, pattern }: Row): string => `${taxon}\t${pattern}`;
  const own = new Set(readRows(taxonomy.file, taxonomy.text).map(keyOf));
  const builtIn = readRows("the default taxonomy", DEFAULT_TABLE).map(keyOf);
  return builtIn.filter((row) => own.has(row)).length < LEAST_SHARED * builtIn.length;
}
