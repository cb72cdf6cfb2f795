import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import type { Program } from "../../../../src/catalogue/types.ts";
import type { Highlight } from "../../../../src/python/types.ts";
import { strings } from "../../site/runtime.ts";
import { repeatedLines } from "./docstring.ts";
import { highlightedCode, highlightedLines } from "./lines.ts";

/** The HTML inside a `<code>` element. */
export function codeHtml(code: string, highlights: readonly Highlight[]): string {
  return toHtml(highlightedCode(code, highlights));
}

/** The same with an anchor on each line. CSS draws numbers and buttons, so they are never copied. */
export function listingHtml(program: Program): string {
  const { code, highlights, fault } = program;
  const [firstFolded, lastFolded] = repeatedLines(program) ?? [0, 0];

  const lines = highlightedLines(code, highlights).map((content, index): Element => {
    const number = index + 1;
    const properties = {
      id: `L${number}`,
      dataFault: number === fault?.line,
      dataFolded: firstFolded <= number && number <= lastFolded,
    };
    const children: ElementContent[] = [anchorOf(number), ...content];
    if (number + 1 === firstFolded) children.push(unfoldButton());
    children.push({ type: "text", value: "\n" });
    return { type: "element", tagName: "span", properties, children };
  });
  return toHtml(lines);
}

function anchorOf(number: number): Element {
  const properties = { href: `#L${number}`, ariaLabel: String(number) };
  return { type: "element", tagName: "a", properties, children: [] };
}

function unfoldButton(): Element {
  return h("button", { type: "button", ariaLabel: strings.program.unfold });
}
