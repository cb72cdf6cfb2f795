import { withoutExtension } from "../model/file-kinds.ts";

interface Titled {
  readonly title: string | undefined;
  readonly text: string;
}

const MAX_LENGTH = 100;
const HEADING = /^\s*(?:#{1,6}[ \t]+(.+)|(\S.*)\n[ \t]*(?:={3,}|-{3,}|~{3,})[ \t]*)(?:\n|$)/;
const OVERLINE = /^\s*[=*#~-]{3,}[ \t]*\n/;

/** Lines that open many docstrings, and name nothing. */
const NO_TITLE =
  /^(>>>|[@`$|*+-]|!\[|\W*$|(authors?|auteur|created|copyright|date|e-?mail|licen[cs]e|ref(erences?)?|see|source|url|usage|wiki(pedia)?)\b\W*(:|on\b|by\b|\(c\)|$))/i;

/** `02_leap-year.py` gives "02 leap year". */
export function titleOfPath(path: string): string {
  const name = withoutExtension(path.slice(path.lastIndexOf("/") + 1));
  const words = name.replace(/[_-]+/g, " ").trim() || name;
  return words.replace(/^\p{Ll}/u, (initial) => initial.toUpperCase());
}

/** Takes the heading that opens a Markdown text, if there is one. */
export function takeHeading(markdown: string): Titled {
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
  if (isCut || words.length > MAX_LENGTH || NO_TITLE.test(words)) return { title, text };
  return {
    title: words.replace(/(?<!\.)[.:]$| -$/, "").trim(),
    text: beforeLink === first ? trimLines(rest.join("\n")) : text,
  };
}

/** Leading spaces are kept, since they make a code block. */
function trimLines(text: string): string {
  return text.replace(/^\s*\n/, "").trimEnd();
}
