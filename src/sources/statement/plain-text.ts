import type { Nodes, Paragraph, Root } from "mdast";
import { toString } from "mdast-util-to-string";

const SUMMARY_LENGTH = 160;
const ADDRESS = /\bhttps?:\/\/\S+/g;
const CREDIT = /^\W*(authors?|auteurs?|copyright|date|licen[cs]e)\s*:/i;
const CONTAINERS = new Set(["root", "blockquote", "list", "listItem", "table", "tableRow"]);

export function plainText(node: Nodes): string {
  if (!CONTAINERS.has(node.type) || !("children" in node)) return toString(node);
  return node.children.map(plainText).filter(Boolean).join("\n");
}

/** The first paragraph that is more than a reference or a credit, cut after a word. */
export function summarise(tree: Root): string {
  const paragraphs = tree.children.filter((node) => node.type === "paragraph");
  const summary = paragraphs.map(proseOf).find(Boolean) ?? "";
  // A colon announces a list or a block of code, which a summary leaves out.
  if (summary.length <= SUMMARY_LENGTH) return summary.replace(/\s*:$/, "…");
  const cut = summary.lastIndexOf(" ", SUMMARY_LENGTH);
  return `${summary.slice(0, cut > 0 ? cut : SUMMARY_LENGTH)}…`;
}

function proseOf(paragraph: Paragraph): string {
  const text = toString(paragraph, { includeImageAlt: false });
  const prose = text.replace(ADDRESS, "").replace(/\s+/g, " ").trim();
  const isReference = text.search(ADDRESS) >= 0 && prose.length < SUMMARY_LENGTH / 3;
  return isReference || CREDIT.test(prose) ? "" : prose;
}
