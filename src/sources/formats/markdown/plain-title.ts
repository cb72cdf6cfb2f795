import type { Nodes } from "mdast";
import { parseTitle } from "./inline/parse.ts";
import { texAsText } from "./inline/tex-text.ts";
import type { MarkdownOptions } from "./read-blocks.ts";

const MARKUP = /[\\`*_~$<&[{+=]|:\w/;

/** A line of Markdown as plain text, without its tags, images, attributes or TeX. */
export function plainTitle(markdown: string, { isDocstring }: MarkdownOptions = {}): string {
  const text = MARKUP.test(markdown) ? wordsOf(parseTitle(markdown, isDocstring)) : markdown;
  return text.replace(/\s+/g, " ").trim();
}

function wordsOf(node: Nodes): string {
  if (node.type === "html") return /^<br/i.test(node.value) ? " " : "";
  if (node.type === "inlineCode" && node.data) return texAsText(node.value) ?? "…";
  if ("children" in node) return node.children.map(wordsOf).join("");
  return "value" in node ? node.value : "";
}
