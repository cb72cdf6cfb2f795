import { trimBlankLines, type Line } from "../markdown/lines.ts";

const RULE = /^[-=+ ]+$/;

/** The text of each cell of a drawn table, by row. Nothing if some cell spans others. */
export function cellsOf(drawing: readonly Line[]): string[][] | undefined {
  const [top = "", ...lines] = trimBlankLines(drawing).map(({ text }) => text.trimEnd());
  const isGrid = top.startsWith("+");
  const starts = Array.from(top.matchAll(isGrid ? /[-=]+/g : /=+/g), ({ index }) => index);
  const rows: string[][] = [];
  let isAfterRule = true;
  for (const line of lines.filter(Boolean)) {
    const isRule = RULE.test(line);
    if (!isRule) {
      if (starts.slice(1).some((at) => (line[at - 1] ?? " ") !== (isGrid ? "|" : " ")))
        return undefined;
      const cells = starts.map((at, rank) => line.slice(at, starts[rank + 1]));
      const texts = cells.map((cell) => (isGrid ? cell.replace(/\|$/, "") : cell).trim());
      const above = isAfterRule || (!isGrid && texts[0]) ? [] : (rows.pop() ?? []);
      rows.push(texts.map((text, rank) => `${above[rank] ?? ""} ${text}`.trim()));
    }
    isAfterRule = isRule;
  }
  return rows;
}
