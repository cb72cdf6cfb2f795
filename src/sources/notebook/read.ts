import type { Warn } from "../../model/problem.ts";
import { findFrontMatter } from "../front-matter-block.ts";
import { MAX_PROGRAM_SIZE, refuseIfLarger } from "../limits.ts";
import { readMarkdownStatement } from "../markdown-statement.ts";
import { publicationOfProse, strictest } from "../publication.ts";
import type { CodeLine, Exercise, TextFile } from "../types.ts";
import { readCells, type Cell } from "./cells.ts";
import { createLineFinder } from "./locate.ts";
import { withoutMagics } from "./magics.ts";

type CellLine = CodeLine & { readonly place: string };

/** The code cells are the program, and the Markdown cells the statement. */
export function readNotebook(file: TextFile): Exercise {
  const { cells, title } = readCells(file);
  const size = cells.reduce((sum, { type, text }) => sum + (type === "code" ? text.length : 0), 0);
  refuseIfLarger(file.path, size, MAX_PROGRAM_SIZE);
  const findLine = createLineFinder(file.text);
  const lines = cells.flatMap((cell, i) => codeOf(cell, i + 1, findLine)).slice(1);
  const markdown = cells.filter(isProse).map(withAttachments).join("\n\n");
  const statement = readMarkdownStatement({ path: file.path, text: markdown });
  const warnings = [...statement.warnings];
  const warn: Warn = (problem) => warnings.push({ ...problem, file: file.path });
  const publication = strictest(
    statement.publication,
    publicationOfProse(leftOver(cells, lines), warn),
  );
  return {
    code: lines.map(({ text }) => `${text}\n`).join(""),
    fileLines: lines.map(({ line }) => line),
    cellLines: lines.map(({ place }) => place),
    statement: { ...statement, title: statement.title ?? title, publication, warnings },
  };
}

/** The Python of a cell, after a blank line that parts it from the one before. */
function codeOf(cell: Cell, rank: number, findLine: (code: string) => number): CellLine[] {
  if (cell.type !== "code") return [];
  const written = cell.text.trimEnd().split("\n");
  const lines = withoutMagics(written).flatMap((text, i) => {
    const line = findLine(written[i] ?? "");
    return text === undefined ? [] : [{ text, line, place: `cell ${rank}, line ${i + 1}` }];
  });
  const start = lines.findIndex(({ text }) => text.trim() !== "");
  const first = lines[start];
  return first ? [{ ...first, text: "" }, ...lines.slice(start)] : [];
}

/** Magics and raw cells, which are neither the program nor the statement. */
function leftOver(cells: readonly Cell[], code: readonly CodeLine[]): string {
  const kept = new Set(code.map(({ text }) => text.trimEnd()));
  const lines = cells.flatMap((cell, rank) => (isProse(cell, rank) ? [] : cell.text.split("\n")));
  return lines.filter((line) => !kept.has(line.trimEnd())).join("\n");
}

/** Quarto and Jupytext keep front matter in an opening raw cell. */
function isProse({ type, text }: Cell, rank: number): boolean {
  if (type === "raw") return rank === 0 && findFrontMatter(text) !== undefined;
  return type === "markdown" || type === "heading";
}

function withAttachments({ text, attachments }: Cell): string {
  return Object.entries(attachments).reduce((markdown, [name, versions]) => {
    const [type, data = ""] = Object.entries(versions).find(([it]) => /^image\/\w+/.test(it)) ?? [];
    if (type === undefined) return markdown;
    const url = `data:${type};base64,${data.replace(/[^\w+/=]/g, "")}`;
    return markdown
      .replaceAll(`attachment:${name}`, () => url)
      .replaceAll(`attachment:${name.replaceAll(" ", "%20")}`, () => url);
  }, text);
}
