import type { Document } from "../document.ts";
import { readFrontMatter } from "../front-matter.ts";
import { MAX_PROGRAM_SIZE, refuseIfLarger } from "../../text/limits.ts";
import { strictest } from "../publication.ts";
import type { TextFile } from "../../text/files.ts";
import { documentOfCells, type Cell } from "../cells.ts";
import { MAY_FAIL } from "../ipython.ts";
import { readCells, type SavedCell } from "./json.ts";
import { createLineFinder } from "./locate.ts";

/** A Jupyter notebook, of version 3 or 4. Throws a `HerbariumError` if it is damaged. */
export function readNotebook(file: TextFile): Document {
  const { cells, title, instructions, metadata, otherLanguage } = readCells(file);
  const size = cells.reduce((sum, { type, text }) => sum + (type === "code" ? text.length : 0), 0);
  refuseIfLarger(file.path, size, MAX_PROGRAM_SIZE);
  const findLine = createLineFinder(file.text);
  const document = documentOfCells(
    file.path,
    cells.map((cell, index) => placeCell(cell, index + 1, findLine)),
  );
  const said = readFrontMatter(file.path, { yaml: instructions, line: 1, isClosed: true, end: 0 });
  return {
    ...document,
    title: document.title ?? title,
    publication: strictest(document.publication, said.publication),
    metadata: { ...metadata, ...document.metadata },
    warnings: [...document.warnings, ...said.warnings],
    otherLanguage,
  };
}

function placeCell(cell: SavedCell, rank: number, findLine: (text: string) => number): Cell {
  const { type, tags, language, metadata, hasFailed, printed, level } = cell;
  const lines = cell.text
    .trimEnd()
    .split("\n")
    .map((text, index) => ({
      line: findLine(text),
      text: type === "heading" && index === 0 ? `${"#".repeat(level)} ${text}` : attach(text, cell),
    }));
  return {
    type: type === "code" ? type : type === "markdown" || type === "heading" ? "markdown" : "raw",
    lines,
    line: lines[0]?.line ?? 1,
    tags: [...tags, ...(hasFailed ? [MAY_FAIL] : [])],
    metadata,
    rank,
    language,
    output: printed || undefined,
  };
}

/** Puts the images that a cell carries in place of their names. */
function attach(text: string, { attachments }: SavedCell): string {
  if (!text.includes("attachment:")) return text;
  return Object.entries(attachments).reduce((markdown, [name, versions]) => {
    const [type, data = ""] = Object.entries(versions).find(([it]) => /^image\/\w+/.test(it)) ?? [];
    if (type === undefined) return markdown;
    const url = `data:${type};base64,${data.replace(/[^\w+/=]/g, "")}`;
    return markdown
      .replaceAll(`attachment:${name}`, () => url)
      .replaceAll(`attachment:${name.replaceAll(" ", "%20")}`, () => url);
  }, text);
}
