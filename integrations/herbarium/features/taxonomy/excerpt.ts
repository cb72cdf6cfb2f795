import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Program } from "../../../../src/catalogue/types.ts";
import type { Span } from "../../../../src/model/tags.ts";
import type { Highlight } from "../../../../src/python/types.ts";
import { withoutHint } from "../../ui/listing/hints.ts";
import { highlightedLines } from "../../ui/listing/lines.ts";
import { statementLines } from "../../ui/listing/statement-lines.ts";

const MOST_LINES = 4;
const MOST_CHARACTERS = 120;

/** Gives the HTML of excerpts by span: a few lines, dedented, without the comments between. */
export function createExcerpter(program: Program): (span: Span) => string {
  const { code, highlights, lineMap } = program;
  const [from, to] = statementLines(program) ?? [0, 0];
  const starts = [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)];
  const textOf = (line: number): string => code.slice(starts[line - 1], starts[line]).trimEnd();

  function render(line: number, indent: number, isCut: boolean): Element {
    const whole = textOf(line).slice(indent);
    const start = (starts[line - 1] ?? 0) + indent;
    const cut = whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS)}…` : whole;
    const [content = []] = highlightedLines(cut, clip(highlights, start, cut.length));
    const children = withoutHint(content) ?? [];
    return {
      type: "element",
      tagName: "span",
      properties: { dataLine: line, dataCut: isCut },
      children,
    };
  }

  return ([first, last]) => {
    const all = lineMap.slice(first - 1, last).filter((line) => line < from || line > to);
    const lines = all.slice(0, MOST_LINES);
    const indents = lines.map((line) => textOf(line).search(/\S/)).filter((size) => size >= 0);
    const indent = indents.length > 0 ? Math.min(...indents) : 0;
    const isCut = (rank: number): boolean => all.length > MOST_LINES && rank === MOST_LINES - 1;
    return toHtml(lines.map((line, rank) => render(line, indent, isCut(rank))));
  };
}

/** The highlights within a stretch of the text, counted from its start. */
function clip(highlights: readonly Highlight[], start: number, length: number): Highlight[] {
  const clipped: Highlight[] = [];
  for (let index = firstEndingAfter(highlights, start); ; index++) {
    const highlight = highlights[index];
    if (!highlight || highlight[0] >= start + length) return clipped;
    const [from, to, kind] = highlight;
    clipped.push([Math.max(0, from - start), Math.min(length, to - start), kind]);
  }
}

function firstEndingAfter(highlights: readonly Highlight[], offset: number): number {
  let low = 0;
  let high = highlights.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((highlights[middle]?.[1] ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
