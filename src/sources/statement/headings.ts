import type { Element, Root } from "hast";
import { visit } from "unist-util-visit";
import { plainText } from "./plain-text.ts";

/** A line of the program, or a footnote. */
const OTHER_ANCHOR = /^#(L\d|user-content-fn)/;

/** Each tool makes anchors its own way, but all keep the letters and the digits. */
const anchorOf = (text: string): string =>
  `user-content-${text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")}`;

/** Ranks the headings under the page's title, and points at them the links that name them. */
export function finishHeadings(tree: Root): void {
  const headings: Element[] = [];
  const links: Element[] = [];
  visit(tree, "element", (node) => {
    const href = String(node.properties.href);
    if (/^h[1-6]$/.test(node.tagName)) headings.push(node);
    if (href.startsWith("#") && !OTHER_ANCHOR.test(href)) links.push(node);
  });
  rank(headings);
  if (links.length === 0) return;

  const targets = new Map(headings.toReversed().map((it) => [anchorOf(plainText(it)), it]));
  for (const link of links) {
    const id = anchorOf(new URLSearchParams(`=${String(link.properties.href)}`).get("") ?? "");
    const target = targets.get(id);
    if (target) link.properties.href = `#${(target.properties.id = id)}`;
    else Object.assign(link, { tagName: "span", properties: {} });
  }
}

/** The page's title is its only `h1`, and no heading is more than one rank below the one before. */
function rank(headings: readonly Element[]): void {
  const above: string[] = [];
  for (const heading of headings) {
    while ((above.at(-1) ?? "") >= heading.tagName) above.pop();
    above.push(heading.tagName);
    heading.tagName = `h${Math.min(6, above.length + 1)}`;
  }
}
