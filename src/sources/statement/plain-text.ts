import type { Nodes, Root } from "mdast";
import { toString } from "mdast-util-to-string";

const SUMMARY_LENGTH = 160;
const CONTAINERS = new Set(["root", "blockquote", "list", "listItem", "table", "tableRow"]);

export function plainText(node: Nodes): string {
  if (!CONTAINERS.has(node.type) || !("children" in node)) return toString(node);
  return node.children.map(plainText).filter(Boolean).join("\n");
}

/** The first paragraph of prose, cut after a word. An address or a formula makes a poor summary. */
export function summarise(tree: Root): string {
  const paragraphs = tree.children.filter((node) => node.type === "paragraph");
  const texts = paragraphs.map((paragraph) => toString(paragraph, { includeImageAlt: false }));
  const prose = texts.map((text) => text.replace(/\bhttps?:\/\/\S+/g, "").replace(/\s+/g, " "));
  const summary = prose.find((text) => text.trim().split(" ").length > 2)?.trim() ?? "";
  if (summary.length <= SUMMARY_LENGTH) return summary;
  const cut = summary.lastIndexOf(" ", SUMMARY_LENGTH);
  return `${summary.slice(0, cut > 0 ? cut : SUMMARY_LENGTH)}…`;
}
