import type { CodeLine, Document } from "../document.ts";
import { namesExercise } from "../markdown/vocabulary.ts";
import type { TextFile } from "../types.ts";
import { documentOfCells, type Cell } from "./cells.ts";

/** `# %% A title [markdown] tags=["a"]` */
const MARKER = /^# ?%%(?:\s+(.*?))??\s*(?:\[(markdown|md|raw)\])?\s*(\w+=.*)?$/;
const COMMENT = /^# ?/;
const QUOTES = /^r?("""|''')\s*$/;

/** A script that `# %%` cuts into cells, as Jupytext, Spyder and VS Code write it. */
export function readPercentScript({ path, text }: TextFile): Document {
  const groups: CodeLine[][] = [[]];
  text.split("\n").forEach((written, index) => {
    if (MARKER.test(written)) groups.push([]);
    groups.at(-1)?.push({ text: written, line: index + 1 });
  });
  const [preamble = [], ...marked] = groups;
  return documentOfCells(path, [...preambleOf(preamble), ...marked.flatMap(cellsOf)]);
}

/** Jupytext keeps front matter in comments, before any cell. */
function preambleOf(lines: readonly CodeLine[]): Cell[] {
  const rules = lines.flatMap(({ text }, index) => (/^# ---\s*$/.test(text) ? index : []));
  const [start = 0, end = -1] = rules;
  const header = end < 0 ? [] : [cell("raw", uncomment(lines.slice(start, end + 1)))];
  return [...header, cell("code", lines.slice(end + 1))];
}

function cellsOf([marker, ...lines]: readonly CodeLine[]): Cell[] {
  const [, title = "", type, options = ""] = MARKER.exec(marker?.text ?? "") ?? [];
  const tags = /\btags=\[(.*?)\]/.exec(options)?.[1]?.match(/[\w-]+/g) ?? [];
  const body = type
    ? cell(type === "raw" ? type : "markdown", uncomment(lines))
    : cell("code", lines);
  const isAnswer = /"solution":\s*true/.test(options);
  const cells = [{ ...body, tags: tags.map((tag) => tag.replaceAll("_", "-")), isAnswer }];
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
