import type { Element, ElementContent } from "hast";
import { h } from "hastscript";
import type { Highlight } from "../../../../src/python/types.ts";
import type { CodeBlock } from "../../../../src/sources/formats/document.ts";
import { withoutHint } from "./hints.ts";
import { highlightedLines } from "./lines.ts";
import { omittedLine } from "./listing.ts";

/** A block as its author wrote it, less its hints, with an anchor on each line of the program. */
export function blockListing(
  { lines }: Pick<CodeBlock, "lines">,
  highlight: (code: string) => readonly Highlight[],
  faultyLine?: number,
): Element {
  const code = lines.map(({ python = "" }) => `${python}\n`).join("");
  const coloured = highlightedLines(code, highlight(code));
  const rows = lines.map(({ text, python, number }, index) => {
    // A prompt or a magic may stand before the Python of a line, or be all of it.
    const isPython = python !== undefined && text.endsWith(python);
    const aside = isPython ? text.slice(0, text.length - python.length) : text;
    const shown = withoutHint((isPython && coloured[index]) || []);
    if (!shown) return number === undefined ? undefined : omittedLine(number);
    const content: ElementContent[] = [...(aside ? [h("i", aside)] : []), ...shown];
    if (number === undefined) return h("span", h("a"), content, "\n");
    const anchor = h("a", { href: `#L${number}`, ariaLabel: String(number) });
    return h("span", { id: `L${number}`, dataFault: number === faultyLine }, anchor, content, "\n");
  });
  return h("pre.hb-code.hb-listing.hb-cell", h("code", rows));
}

/** Python that is no part of the page's program, less its hints. */
export function codeListing(
  code: string,
  highlight: (code: string) => readonly Highlight[],
): Element {
  const texts = code.trimEnd().split("\n");
  const lines = texts.map((text, index) => ({ text, python: text, line: index + 1 }));
  const listing = blockListing({ lines }, highlight);
  // It has no link, and may scroll sideways.
  listing.properties.tabIndex = 0;
  return listing;
}
