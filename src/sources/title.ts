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
const CREDIT =
  /^@?(authors?|auteurs?|autora?|автор|作者|created|written|submitted|coded|made|copyright|date|e-?mail|file(name)?|licen[cs]e|ref(erences?)?|see|source|url|twitter|github|student|instructor|usage|version|wiki(pedia)?)[^\p{L}\p{N}]*([:：]|\b(on|by)\b|\(c\)|$)|^(by|based on|(adapted|taken) from|inspired by)\b/iu;

/** Names that many exercises bear, and that need their folder to mean anything. */
const WHOLE_FOLDER =
  /^(main|app|program|script|code|run|index|readme|solution|solucion|sol|soln|answer|corrige|correction|example|exemplar|exercise|exo|task|starter|template)$/i;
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

/** Takes the heading of a docstring, or its first line if that can stand alone. */
export function takeFirstLine(docstring: string): Titled {
  const { title, text } = takeHeading(docstring.replace(OVERLINE, ""));
  if (title !== undefined) return { title, text };
  const [first = "", ...rest] = text.split("\n");
  const [beforeLink = ""] = first.split(/[<[(]?https?:\/\//);
  const words = beforeLink.trim();
  const runsOn = /^\s*\p{Ll}/u.test(rest[0] ?? "") && !/^\s*https?:/.test(rest[0] ?? "");
  const isCut = (runsOn && !/[.!?]$/.test(words)) || words.endsWith(",");
  if (isCut || words.length > MAX_LENGTH || NO_TITLE.test(words) || isCredit(words))
    return { title, text };
  return {
    title: words.replace(/(?<!\.)[.:]$| -+$/, "").trim(),
    text: beforeLink === first ? trimLines(rest.join("\n")) : text,
  };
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
