import { findLine, type Line } from "../lines.ts";
import type { Reader } from "../pieces.ts";

const CODE_SPAN = /(`+)[^`]+\1/g;
const RAW_ELEMENT = /^\s*<(script|style|svg|textarea)\b/i;
const ENVIRONMENT = /^\s*\\begin(\{[a-z]+\*?\})/;

/** Blanks the code spans of a line, keeping its length. */
export const withoutCodeSpans = (text: string): string =>
  text.replace(CODE_SPAN, (span) => " ".repeat(span.length));

/** The index after a comment that this line leaves open, if a later one closes it. */
export function commentEnd(lines: readonly Line[], at: number): number | undefined {
  const text = lines[at]?.text ?? "";
  if (!text.includes("<!--") || !/<!--(?!.*-->)/.test(withoutCodeSpans(text))) return undefined;
  return endOf(lines, at, "-->");
}

/** Comments, formulas and scripts, whose lines may look like a list, a heading or a fence. */
export const readVerbatim: Reader = ({ lines, at, text }) => {
  const isUnclosedComment = /^\s*<!--(?!.*-->)/.test(text);
  const closer = closerOf(text);
  const end =
    commentEnd(lines, at) ??
    (isUnclosedComment ? lines.length : undefined) ??
    (closer === undefined ? undefined : endOf(lines, at, closer));
  if (end === undefined) return undefined;
  // A stray `$$` must not pass code off as prose.
  const holdsFence =
    closer !== undefined && lines.slice(at, end).some((it) => /```|~~~/.test(it.text));
  return holdsFence ? undefined : { end };
};

function closerOf(text: string): string | undefined {
  if (withoutCodeSpans(text).split("$$").length % 2 === 0) return "$$";
  const element = RAW_ELEMENT.exec(text)?.[1];
  const environment = ENVIRONMENT.exec(text)?.[1];
  const closer = element ? `</${element}>` : environment && `\\end${environment}`;
  return closer && !text.includes(closer) ? closer : undefined;
}

function endOf(lines: readonly Line[], at: number, closer: string): number | undefined {
  const closing = findLine(lines, at + 1, (text) => text.includes(closer));
  return closing < lines.length ? closing + 1 : undefined;
}
