import type { Root } from "mdast";
import { visit } from "unist-util-visit";

const INLINE = /\\\(((?:(?!\\\(|\n\n)[^$])+?)\\\)/;
/** Within a line, `\[` is more likely an escaped bracket. */
const DISPLAY = /^ {0,3}\\\[((?:(?!\\\[|\n\n)[^$])+?)\\\] *$/;
const ENVIRONMENT = /^ {0,3}(\\begin\{(?<name>[a-z]+\*?)\}(?:(?!\n\n)[^$])+?\\end\{\k<name>\}) *$/;
const FORMULA = new RegExp([INLINE, DISPLAY, ENVIRONMENT].map((it) => it.source).join("|"), "gm");

const VERBATIM = new Set(["code", "inlineCode", "math", "inlineMath", "html"]);

/** Puts between dollars the formulas that are written as in LaTeX, which notebooks accept too. */
export function withDollars(markdown: string, parse: (markdown: string) => Root): string {
  if (markdown.search(FORMULA) < 0) return markdown;
  const verbatim: [start: number, end: number][] = [];
  visit(parse(markdown), ({ type, position }) => {
    if (VERBATIM.has(type)) verbatim.push([position?.start.offset ?? 0, position?.end.offset ?? 0]);
  });

  let converted = "";
  let from = 0;
  for (const { index, 0: written, 1: inline, 2: display, 3: environment } of markdown.matchAll(
    FORMULA,
  )) {
    if (verbatim.some(([start, end]) => start <= index && index < end)) continue;
    const formula = inline ? `$${inline.trim()}$` : `$$\n${(display ?? environment)?.trim()}\n$$`;
    converted += markdown.slice(from, index) + formula;
    from = index + written.length;
  }
  return converted + markdown.slice(from);
}
