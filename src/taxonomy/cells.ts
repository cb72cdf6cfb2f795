/** A row of a table, and the line where it starts. */
export interface CellRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Splits a table as a spreadsheet or an editor saves it. Rows with nothing in them are dropped. */
export function readCells(text: string): CellRow[] {
  const separator = guessSeparator(text);
  const cell = new RegExp(` *"((?:[^"]|"")*)" *(?=[${separator}\n]|$)|[^${separator}\n]*`, "y");
  const rows: CellRow[] = [];
  let line = 1;
  for (let position = 0; position < text.length; line++) {
    const row = { line, cells: new Array<string>() };
    do {
      cell.lastIndex = position;
      const [written = "", quoted] = cell.exec(text) ?? [];
      row.cells.push((quoted?.replaceAll('""', '"') ?? written).trim());
      line += quoted?.match(/\n/g)?.length ?? 0;
      position += written.length + 1;
    } while (text[position - 1] === separator);
    if (row.cells.some(Boolean)) rows.push(row);
  }
  return rows;
}

/**
 * Patterns hold commas and semicolons, and taxa hardly ever: so the separator is what most often
 * ends a row's first word. Rows aligned with spaces are left whole, as if tabs were expected.
 */
function guessSeparator(text: string): string {
  const firsts = Array.from(text.matchAll(/^[ \t;,]*[^\s;,|]+(?: *([\t;,|])| )/gm), (m) => m[1]);
  const votes = (separator: string): number =>
    firsts.filter((first = "\t") => first === separator).length;
  return [";", ",", "|"].reduce((best, next) => (votes(next) > votes(best) ? next : best), "\t");
}
