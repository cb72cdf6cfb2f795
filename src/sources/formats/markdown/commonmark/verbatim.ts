import { findMark, type Line } from "../lines.ts";
import type { Reader } from "../pieces.ts";

const CODE_SPAN = /(`+)[^`]+\1/g;
const OPEN_COMMENT = /(<!--)(?!.*-->)|^\s*\{#(\s|$)(?!.*#\})/;
const RAW_ELEMENT = /^\s*<(script|style|svg|textarea)\b/i;
const EDGE = /^\s*(```|~~~|:::|!!!|\?\?\?)/;
const ENVIRONMENT = /^\s*\\begin(\{[a-z]+\*?\})/;

/** Blanks the code spans of a line, keeping its length. */
export const withoutCodeSpans = (text: string): string =>
  text.replace(CODE_SPAN, (span) => " ".repeat(span.length));

/** The index after the comment of HTML or Jinja that this line leaves open, if another closes it. */
export function commentEnd(lines: readonly Line[], at: number): number | undefined {
  let end: number | undefined;
  // The line that closes a comment may open the next.
  for (let index: number | undefined = at; index !== undefined;) {
    const text: string = lines[index]?.text ?? "";
    const opening = /<!--|\{#/.test(text) ? OPEN_COMMENT.exec(withoutCodeSpans(text)) : null;
    const after: number | undefined = opening
      ? endOf(lines, index, opening[1] ? "-->" : "#}")
      : undefined;
    end = after ?? end;
    index = after && after - 1;
  }
  return end;
}

/** A comment stays in its prose, whatever its lines look like. Unclosed, it runs to the end. */
export const readComment: Reader = ({ lines, at, text }) => {
  const end = commentEnd(lines, at) ?? (/^\s*<!--(?!.*-->)/.test(text) ? lines.length : undefined);
  return end === undefined ? undefined : { end };
};

/** Formulas and scripts, whose lines may look like a list or a heading. */
export const readVerbatim: Reader = ({ lines, at, text }) => {
  const closer = closerOf(text);
  const end = closer === undefined ? undefined : endOf(lines, at, closer);
  if (end === undefined) return undefined;
  // A stray `$$` must not pass code off as prose, nor hide the edge of a box.
  return findMark(lines, at, "edge", (it) => EDGE.test(it)) < end ? undefined : { end };
};

function closerOf(text: string): string | undefined {
  if (withoutCodeSpans(text).split("$$").length % 2 === 0) return "$$";
  const element = RAW_ELEMENT.exec(text)?.[1];
  const environment = ENVIRONMENT.exec(text)?.[1];
  const closer = element ? `</${element}>` : environment && `\\end${environment}`;
  return closer && !text.includes(closer) ? closer : undefined;
}

function endOf(lines: readonly Line[], at: number, closer: string): number | undefined {
  const closing = findMark(lines, at + 1, closer);
  return closing < lines.length ? closing + 1 : undefined;
}
