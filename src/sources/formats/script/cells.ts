import type { CodeLine, Document } from "../document.ts";
import { namesExercise } from "../../lexicon/headings.ts";
import type { TextFile } from "../../text/files.ts";
import { documentOfCells, type Cell } from "../cells.ts";
import { commentCells } from "./comment-cells.ts";
import { hasCells, hasExerciseComments } from "./signs.ts";

/** `# %% A title [markdown] tags=["a"]` */
const MARKER = /^# ?%%(?:\s+(.*?))??\s*(?:\[(markdown|md|raw)\])?\s*(\w+=.*)?$/;
const LIGHT_MARKER = /^# (\+( .*)?|-)$/;
const COMMENT = /^# ?/;
const QUOTES = /^r?("""|''')\s*$/;

/** A script that `# %%` cuts into cells, as Jupytext, Spyder and VS Code write it. */
export function readPercentScript({ path, text }: TextFile): Document {
  const groups: CodeLine[][] = [[]];
  text.split("\n").forEach((written, index) => {
    if (MARKER.test(written)) groups.push([]);
    groups.at(-1)?.push({ text: written, line: index + 1 });
  });
  if (!hasCells(text, () => true) && hasExerciseComments(text))
    return documentOfCells(path, commentCells(groups.flat(), cell));
  const [preamble = [], ...marked] = groups;
  const cut = marked.length > 0 ? (lines: CodeLine[]) => [cell("code", lines)] : lightCells;
  return documentOfCells(path, [...preambleOf(preamble, cut), ...marked.flatMap(cellsOf)]);
}

/** Jupytext keeps front matter in comments, before any cell. */
function preambleOf(lines: readonly CodeLine[], cut: (rest: CodeLine[]) => Cell[]): Cell[] {
  const rules = lines.flatMap(({ text }, index) => (/^# ---\s*$/.test(text) ? index : []));
  const [start = 0, end = -1] = rules;
  const header = end < 0 ? [] : [cell("raw", uncomment(lines.slice(start, end + 1)))];
  return [...header, ...cut(lines.slice(end + 1))];
}

/** In Jupytext's light format, a paragraph of comments is text, unless it is between `# +` and `# -`. */
function lightCells(lines: readonly CodeLine[]): Cell[] {
  const cells: { lines: CodeLine[]; marker?: string }[] = [];
  let isOpen = false;
  let previous = "";
  for (const line of lines) {
    const marker = LIGHT_MARKER.exec(line.text.trimEnd())?.[0];
    const startsParagraph = previous.trim() === "" && /^\S/.test(line.text);
    const isInCode = !cells.at(-1)?.lines.every(isComment) && !isComment(line);
    if (marker) isOpen = marker !== "# -";
    if (marker) cells.push({ lines: [], marker: isOpen ? marker : undefined });
    else if (cells.length > 0 && (isOpen || !startsParagraph || isInCode))
      cells.at(-1)?.lines.push(line);
    else cells.push({ lines: [line] });
    previous = line.text;
  }
  return cells.flatMap(({ lines: own, marker }) => {
    const implied = own.every(isComment) ? "[markdown]" : "";
    return cellsOf([
      { text: `# %% ${marker?.slice(3) ?? implied}`, line: own[0]?.line ?? 1 },
      ...own,
    ]);
  });
}

const isComment = ({ text }: CodeLine): boolean => /^(#|\s*$)/.test(text);

function cellsOf([marker, ...lines]: readonly CodeLine[]): Cell[] {
  const [, title = "", type, options = ""] = MARKER.exec(marker?.text ?? "") ?? [];
  const tags = /\btags=\[(.*?)\]/.exec(options)?.[1]?.match(/[\w-]+/g) ?? [];
  const body = type
    ? cell(type === "raw" ? type : "markdown", uncomment(lines))
    : cell("code", lines);
  const cells = [{ ...body, tags: tags.map((tag) => tag.replaceAll("_", "-")), metadata: options }];
  if (!marker || title === "") return cells;
  const heading = `${namesExercise(title) ? "##" : "###"} ${title}`;
  return [cell("markdown", [{ ...marker, text: heading }]), ...cells];
}

function cell(type: Cell["type"], lines: readonly CodeLine[]): Cell {
  const kept = trim(lines);
  return { type, lines: kept, line: kept[0]?.line ?? 1, tags: [] };
}

/** A text cell is written in comments, or between triple quotes. */
function uncomment(lines: readonly CodeLine[]): CodeLine[] {
  const kept = trim(lines);
  if (QUOTES.test(kept[0]?.text ?? "")) return kept.filter(({ text }) => !QUOTES.test(text));
  return kept.map((line) => ({ ...line, text: line.text.replace(COMMENT, "") }));
}

function trim(lines: readonly CodeLine[]): CodeLine[] {
  const isWritten = ({ text }: CodeLine): boolean => text.trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(isWritten)), lines.findLastIndex(isWritten) + 1);
}
