import type { Nodes } from "hast";
import type { Nodes as Syntax } from "mdast";
import { parseEntities } from "parse-entities";

const LINE = /^(p|div|li|h\d|pre|tr|t[dh]|br|summary|details|blockquote|d[dt]|figcaption|caption)$/;

/** The words of a rendered tree, with a line for each block. */
export function plainText(tree: Nodes): string {
  return textOf(tree)
    .replace(/\n+/g, "\n")
    .replace(/^\n|\n$/g, "");
}

function textOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  if (!("children" in node)) return "";
  const text = node.children.map(textOf).join("");
  if (node.type === "root") return text;
  if (node.tagName === "img") return String(node.properties.alt ?? "");
  return LINE.test(node.tagName) ? `${text}\n` : text;
}

/** The words of a parsed line, without its tags and images. */
export function wordsOf(node: Syntax): string {
  if (node.type === "html")
    return parseEntities(node.value.replace(/<br\b[^<>]*>/gi, " ").replace(/<[^<>]*>/g, ""));
  if ("children" in node) return node.children.map(wordsOf).join("");
  return "value" in node ? node.value : "";
}
