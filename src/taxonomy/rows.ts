import { HerbariumError } from "../model/problem.ts";
import { readCells, type CellRow } from "./cells.ts";

/** One row of a taxonomy: labels that match `pattern` give `taxon`. */
export interface Row {
  readonly taxon: string;
  readonly pattern: string;
  readonly file: string;
  readonly line: number;
}

/** Where the taxon and the pattern stand, among the cells of a row. */
type Columns = readonly [taxon: number, pattern: number];

const LAYOUT = "A row is a taxon, a tab, then a label pattern: flow/loop/while<tab>loop:while.";

/** The rows of a `taxonomy.tsv`, between its header, if it has one, and `-- EOF`. */
export function readRows(file: string, text: string): Row[] {
  const [table = ""] = text
    .replaceAll("\0", "")
    .replace(/\r\n?/g, "\n")
    .split(/["']?-- EOF/, 1);
  const all = readCells(table).filter(({ cells }) => !cells.find(Boolean)?.startsWith("#"));
  const { skipped, columns } = readHeader(all);
  const rows = all.slice(skipped).map((row) => toRow(file, row, columns));
  if (rows.length > 0) return rows;
  throw new HerbariumError({ file, message: "the taxonomy has no row", hint: LAYOUT });
}

/** A header may stand under a title, and may name the columns in another order. */
function readHeader(rows: readonly CellRow[]): { skipped: number; columns?: Columns } {
  const firstMapping = rows.findIndex(looksLikeMapping);
  const above = firstMapping < 0 ? rows.slice(0, 1) : rows.slice(0, firstMapping);
  for (const [index, { cells }] of above.entries()) {
    const taxon = cells.findIndex((cell) => /^tax(a|on)/i.test(cell));
    const pattern = cells.findIndex((cell) => /^(label|[ée]tiquette)/i.test(cell));
    if (taxon >= 0 && pattern >= 0) return { skipped: index + 1, columns: [taxon, pattern] };
  }
  return { skipped: Math.min(above.length, 1) };
}

function looksLikeMapping({ cells }: CellRow): boolean {
  const [first = "", second = ""] = cells.join(" ").trim().split(/\s+/);
  return /^[\p{Ll}_\\][^/]*\/./u.test(first) || /^\w+:./.test(second);
}

function toRow(file: string, { line, cells }: CellRow, columns: Columns | undefined): Row {
  const fail = (message: string, hint = LAYOUT): never => {
    throw new HerbariumError({ file, line, message, hint });
  };
  const [taxon = "", labels = ""] = pickCells(cells, columns);
  // As in Paroxython, what follows the pattern is a note.
  const [pattern = ""] = labels.split(/\s/, 1);
  if (pattern === "") fail(`"${taxon}" has no label pattern`);
  if (/\s/.test(taxon)) fail(`the taxon "${taxon}" has a space`, "Join its words with _.");
  if (/^\w+\/./.test(pattern) && !taxon.includes("/")) fail("the two columns are swapped");
  return { taxon, pattern, file, line };
}

function pickCells(cells: readonly string[], columns: Columns | undefined): string[] {
  const named = columns?.map((column) => cells[column] ?? "");
  if (named?.every(Boolean)) return named;
  // Tabs may be doubled to align the columns, or replaced with spaces.
  const filled = cells.filter(Boolean);
  return filled.length === 1 ? filled.join("").split(/\s+/) : filled;
}
