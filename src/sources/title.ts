import { withoutExtension } from "../model/file-kinds.ts";

export interface Titled {
  readonly title: string | undefined;
  readonly text: string;
}

const MAX_LENGTH = 100;
const HEADING = /^\s*(?:#{1,6}[ \t]+(.+)|(\S.*)\n[ \t]*(?:={3,}|-{3,}|~{3,})[ \t]*)(?:\n|$)/;
const OVERLINE = /^\s*[=*#~-]{3,}[ \t]*\n/;

/** Lines that open many docstrings, and name nothing. */
const NO_TITLE = /^(>>>|[@$|+-]|[*`](?!.*[*`]$)|!\[|[^\p{L}\p{N}]*$)/u;
const LABEL = /^(title|description|purpose|titre|t[ií]tulo|titel|название|标题) *[:：] */iu;
const CREDIT =
  /^@?(authors?|auteurs?|autora?|автор|作者|created|written|submitted|coded|made|copyright|date|e-?mail|file(name)?|licen[cs]e|ref(erences?)?|see|source|url|twitter|github|student|name|nom|nombre|course|class|instructor|usage|version|wiki(pedia)?)[^\p{L}\p{N}]*([:：]|\b(on|by)\b|\(c\)|$)|^(by|based on|(adapted|taken) from|inspired by)\b/iu;

/** Names that many exercises bear, and that need their folder to mean anything. */
const WHOLE_FOLDER =
  /^(main|app|program|script|code|run|index|readme|lesson|tutorial|notebook|solutions?|solucion|sol|soln|answer|corrige|correction|example|exemplar|exercise|exo|task|starter|template)$/i;
const NUMBERED =
  /^(sol|solution|ex|exo|exercise|exercice|task|q|question|problem|part)? ?\d+[a-z]?$/i;

export function isCredit(line: string): boolean {
  return CREDIT.test(line);
}

/** `02_leap-year.py` gives "02 leap year", and `bus-fare/main.py` gives "Bus fare". */
export function titleOfPath(path: string): string {
  const [file = "", folder] = path.split("/").reverse();
  const name = wordsOf(withoutExtension(file).replace(/\.hide$/i, ""));
  if (folder === undefined) return name;
  if (WHOLE_FOLDER.test(name)) return wordsOf(folder);
  return NUMBERED.test(name) ? `${wordsOf(folder)}: ${name}` : name;
}

/** The name of a file or a folder, as a title. */
export function wordsOf(name: string): string {
  const words = name.replace(/[\s_-]+/g, " ").trim() || name;
  return words.replace(/^\p{Ll}/u, (initial) => initial.toUpperCase());
}

/** Takes the heading that opens a Markdown text, if there is one. */
function takeHeading(markdown: string): Titled {
  const [whole, hashed, underlined] = HEADING.exec(markdown) ?? [];
  if (whole === undefined) return { title: undefined, text: trimLines(markdown) };
  const title = (hashed ?? underlined)?.trim().replace(/ #+$/, "");
  return { title, text: trimLines(markdown.slice(whole.length)) };
}

/** Takes the heading of a docstring, or its first line after any credits if that can stand alone. */
export function takeFirstLine(docstring: string): Titled {
  const { title, text } = takeHeading(docstring.replace(OVERLINE, ""));
  if (title !== undefined) return { title, text };
  const lines = text.split("\n");
  const start = afterCredits(lines);
  const [first = "", next = ""] = lines.slice(start);
  const [beforeLink = ""] = first.split(/[<[(]?https?:\/\//);
  const words = beforeLink.trim().replace(LABEL, "");
  if (!standsAlone(words, next)) return { title, text };
  return {
    title: words.replace(/(?<!\.)[.:]$| -+$/, "").trim(),
    text: beforeLink === first ? trimLines(lines.toSpliced(start, 1).join("\n")) : text,
  };
}

/** A line that touches the credits may be one more of them, such as an address or a course. */
function afterCredits(lines: readonly string[]): number {
  const start = lines.findIndex((line) => line.trim() !== "" && !isCredit(line));
  const isApart = !lines[start - 1]?.trim() || LABEL.test(lines[start] ?? "");
  return start > 0 && isApart ? start : 0;
}

function standsAlone(words: string, next: string): boolean {
  const runsOn = /^\s*\p{Ll}/u.test(next) && !/^\s*https?:/.test(next);
  const isCut = (runsOn && !/[.!?]$/.test(words)) || words.endsWith(",");
  return !isCut && words.length <= MAX_LENGTH && !NO_TITLE.test(words) && !isCredit(words);
}

/** Leading spaces are kept, since they make a code block. */
function trimLines(text: string): string {
  return text.replace(/^\s*\n/, "").trimEnd();
}

/** As `inspect.cleandoc`: the first line, which follows the quotes, does not set the margin. */
export function dedent(docstring: string): string {
  const [first = "", ...rest] = docstring.replaceAll("\t", "    ").split("\n");
  const indents = rest.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return [first.trimStart(), ...rest.map((line) => line.slice(margin))].join("\n");
}
