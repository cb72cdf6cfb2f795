/** Headings, lists and tables, as the Markdown reader would give them. */
import { enclose, isPlainProse, type Piece } from "../markdown/pieces.ts";
import { isRun, markdownOf, piecesOf, wordsOf, type Flow } from "./flow.ts";

export function heading(line: number, rank: number, title: Flow): Piece[] {
  const depth = Math.min(6, Math.max(1, rank));
  const text = wordsOf(title).replace(/\s+/g, " ").trim();
  const markdown = `${"#".repeat(depth)} ${markdownOf(title).replace(/#$/, "\\#")}`;
  return text ? [{ kind: "prose", line, markdown, heading: { depth, text } }] : [];
}

/**
 * A list is one block of prose, unless it holds code or a box: each item is then a container. It
 * has bullets if it has no first number.
 */
export function list(items: readonly Flow[], start?: number): Piece[] {
  const contents = items.map(piecesOf).filter(({ length }) => length > 0);
  const nameOf = (rank: number): string => (start === undefined ? "-" : String(start + rank));
  const first = contents[0]?.[0];
  if (first?.kind !== "prose" || !contents.flat().every(isPlainProse))
    return contents.flatMap((it, rank) => enclose({ name: nameOf(rank), role: "item" }, it));

  const written = contents.map((content, rank) => {
    const marker = start === undefined ? "- " : `${nameOf(rank)}. `;
    const paragraphs = content.flatMap((it) => (it.kind === "prose" ? it.markdown : []));
    return marker + paragraphs.join("\n\n").replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
  });
  return [{ kind: "prose", line: first.line, markdown: written.join("\n") }];
}

/** Its first row is its head. One that holds blocks only lays them out, so they follow each other. */
export function table(line: number, rows: readonly (readonly Flow[])[]): Piece[] {
  const cells = rows.flat();
  if (cells.some((cell) => cell.some((it) => !isRun(it) && it.kind !== "break")))
    return cells.flatMap(piecesOf);
  const [head, ...body] = rows
    .map((row) => row.map((cell) => markdownOf(cell).replace(/(?<!\\)\|/g, "\\|")))
    .filter((row) => row.some(Boolean));
  if (!head) return [];
  const width = body.reduce((most, { length }) => Math.max(most, length), head.length);
  const top = Array.from({ length: width }, (_, column) => head[column] ?? "");
  const lines = [top, top.map(() => "-"), ...body].map((row) => `| ${row.join(" | ")} |`);
  return [{ kind: "prose", line, markdown: lines.join("\n") }];
}
