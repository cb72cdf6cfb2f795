/**
 * The parser flattens directives and literal blocks, and knows neither tables, fields nor sessions.
 * So these are cut out before it reads, and a numbered comment stands for each.
 */
import { dedent, dedentAll, findLine, indentOf, isBlank, type Line } from "../markdown/lines.ts";

export interface Cut {
  readonly kind: "explicit" | "field" | "session" | "table" | "literal";
  /** Without their margin. */
  readonly lines: readonly Line[];
}

/** The start of a line, with the marker of an item if it has one. */
const MARGIN = /^\s*(?:(?:[-*+]|\(?(?:\d+|#|[a-z])[.)]) +)?/i;
const KINDS = [
  ["explicit", /^\.\.(\s|$)/],
  ["field", /^:[^:`\s][^:`]*:(\s|$)/],
  ["session", /^>>>( |$)/],
  ["table", /^(\+(-+\+)+|=+( +=+)+)$/],
] as const;
/** In lines. */
const LONGEST_TABLE = 200;

export function cutOut(source: readonly Line[]): { lines: Line[]; cuts: Cut[] } {
  const lines: Line[] = [];
  const cuts: Cut[] = [];
  function standIn(margin: string, line: number, cut: Cut): void {
    if (!isBlank(lines.at(-1))) lines.push({ text: "", line });
    lines.push({ text: `${margin}.. ${cuts.push(cut) - 1}`, line }, { text: "", line });
  }

  for (let at = 0, first = source[0]; first; first = source[at]) {
    const { line } = first;
    const margin = MARGIN.exec(first.text)?.[0] ?? "";
    const text = first.text.slice(margin.length).trimEnd();
    const kind = KINDS.find(([, pattern]) => pattern.test(text))?.[0];
    const announces = /(?<!:)::$/.test(text) && isBlank(source[at + 1]);
    const end = kind || announces ? endOf(kind, source, at, margin.length) : at + 1;
    const rest = source.slice(at + 1, end).map((it) => dedent(it, margin.length));
    if (kind) standIn(margin, line, { kind, lines: [{ text, line }, ...rest] });
    else if (!announces) lines.push(first);
    else {
      const words = text.replace(/(^| +)::$|:$/, "");
      if (words) lines.push({ text: margin + words, line });
      const cut = { kind: "literal", lines: dedentAll(rest) } as const;
      if (rest.length > 0) standIn(words ? " ".repeat(margin.length) : margin, line, cut);
    }
    at = end;
  }
  return { lines, cuts };
}

function endOf(
  kind: Cut["kind"] | undefined,
  lines: readonly Line[],
  at: number,
  margin: number,
): number {
  const text = lines[at]?.text.slice(margin).trim() ?? "";
  if (kind === "table" && text.startsWith("=")) {
    // Blank lines may part its rows. It ends with a rule, before a blank line.
    const rest = lines.slice(at, at + LONGEST_TABLE);
    const last = findLine(rest, 1, (it, index) => it.trim() === text && isBlank(rest[index + 1]));
    if (last < rest.length) return at + last + 1;
  }
  if (kind === "session" || kind === "table") return findLine(lines, at, (it) => it.trim() === "");
  // An empty comment holds nothing, and only sets apart the quote that follows.
  if (text === ".." && isBlank(lines[at + 1])) return at + 1;
  let end = findLine(lines, at + 1, (it) => it.trim() !== "" && indentOf(it) <= margin);
  while (isBlank(lines[end - 1])) end -= 1;
  return end;
}
