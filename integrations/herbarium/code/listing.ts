import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Highlight } from "../../../src/python/types.ts";
import { highlightedCode, highlightedLines } from "./lines.ts";

/** The HTML inside a `<code>` element. */
export function codeHtml(code: string, highlights: readonly Highlight[]): string {
  return toHtml(highlightedCode(code, highlights));
}

/** The same with an anchor on each line. Numbers are drawn by CSS, so they are never copied. */
export function listingHtml(
  code: string,
  highlights: readonly Highlight[],
  faultyLine?: number,
): string {
  const lines = highlightedLines(code, highlights);
  return toHtml(lines.map((line, index) => anchored(line, index + 1, index + 1 === faultyLine)));
}

function anchored(content: ElementContent[], number: number, isFaulty: boolean): Element {
  const id = `L${number}`;
  const properties = { href: `#${id}`, ariaLabel: String(number) };
  const anchor: Element = { type: "element", tagName: "a", properties, children: [] };
  return {
    type: "element",
    tagName: "span",
    properties: isFaulty ? { id, dataFault: true } : { id },
    children: [anchor, ...content, { type: "text", value: "\n" }],
  };
}
