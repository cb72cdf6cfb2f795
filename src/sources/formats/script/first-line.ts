import { isCredit, withoutTitleLabel } from "../../lexicon/comments.ts";
import { asksForCode } from "../../lexicon/statements.ts";

export interface Titled {
  readonly title: string | undefined;
  readonly text: string;
}

const MAX_LENGTH = 100;
const HEADING = /^\s*(?:#{1,6}[ \t]+(.+)|(\S.*)\n[ \t]*(?:={3,}|-{3,}|~{3,})[ \t]*)(?:\n|$)/;
const OVERLINE = /^\s*[=*#~-]{3,}[ \t]*\n/;

/** Lines that open many docstrings, and name nothing. */
const NO_TITLE = /^(>>>|[@$|+-]|[*`](?!.*[*`]$)|!\[|[^\p{L}\p{N}]*$)/u;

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
  const words = withoutTitleLabel(beforeLink.trim());
  if (!standsAlone(words, next)) return { title, text };
  return {
    title: words.replace(/(?<!\.)[.:]$| -+$/, "").trim(),
    text: beforeLink === first ? trimLines(lines.toSpliced(start, 1).join("\n")) : text,
  };
}

/** A line that touches the credits may be one more of them, such as an address or a course. */
function afterCredits(lines: readonly string[]): number {
  const start = lines.findIndex((line) => line.trim() !== "" && !isCredit(line));
  const first = lines[start] ?? "";
  const isApart = !lines[start - 1]?.trim() || withoutTitleLabel(first) !== first;
  return start > 0 && isApart ? start : 0;
}

function standsAlone(words: string, next: string): boolean {
  const runsOn = /^\s*\p{Ll}/u.test(next) && !/^\s*https?:/.test(next);
  const isCut =
    (runsOn && !/[.!?]$/.test(words)) ||
    words.endsWith(",") ||
    (words.endsWith(":") && asksForCode(words));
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
