import { codePiece } from "../code.ts";
import { dedent, dedentAll, indentOf, isBlank, type Line } from "../lines.ts";
import type { Reader } from "../pieces.ts";
import { commentEnd } from "./verbatim.ts";

const MARGIN = 4;

/** What shows that lines were indented for the eye, and are no code. */
const BLOCK_MARK = /^\s*(```[^`]*$|(!!!|\?\?\?\+?) +\w|=== +"|<\/?(details|summary)\b)/;
const LAYOUT_TAG =
  /^\s*<(!--|\/?(div|p|img|a|br|center|table|t[rdh]|thead|tbody|[uo]l|li|span|pre)[\s/>])/i;

/** The index after the last line from `start` that is indented by at least `margin`. */
export function indentedEnd(lines: readonly Line[], start: number, margin: number): number {
  let end = start;
  for (let at = start; at < lines.length; at += 1) {
    if (isBlank(lines[at])) continue;
    if (indentOf(lines[at]?.text ?? "") < margin) break;
    // A comment may start in a box and end outside it.
    end = commentEnd(lines, at) ?? at + 1;
    at = end - 1;
  }
  return end;
}

/** Code that is marked by its indentation alone. */
export const readIndented: Reader = ({ lines, at, text, line, inParagraph, read }) => {
  if (inParagraph || indentOf(text) < MARGIN) return undefined;
  const end = indentedEnd(lines, at, MARGIN);
  const body = lines.slice(at, end).map((it) => dedent(it, MARGIN));
  const isCode = !LAYOUT_TAG.test(text) && !body.some((it) => BLOCK_MARK.test(it.text));
  return { end, pieces: isCode ? [codePiece(line, body)] : read(dedentAll(body)) };
};
