import type { Nodes } from "hast";
import { texAsText } from "../formats/markdown/inline/tex-text.ts";

const LINE = /^(p|div|li|h\d|pre|tr|t[dh]|br|summary|details|blockquote|d[dt]|(fig)?caption)$/;

/** It stands for a formula that a line of text cannot hold. */
export const FORMULA = "\uFFFC";

/** The words of a tree whose formulas are not typeset yet, with a line for each block. */
export const plainText = (tree: Nodes): string =>
  textOf(tree, true)
    .replaceAll(FORMULA, "…")
    .replace(/\n+/g, "\n")
    .replace(/^\n|\n$/g, "");

/** The words of a node as they come, with `FORMULA` for what cannot be written. */
export function textOf(node: Nodes, withImages = false): string {
  if (node.type === "text") return node.value;
  if (!("children" in node)) return "";
  const text = node.children.map((child) => textOf(child, withImages)).join("");
  if (node.type === "root") return text;
  const { alt, className } = node.properties;
  if (node.tagName === "img") return withImages ? String(alt ?? "") : "";
  if (String(className).startsWith("math-")) return texAsText(text) ?? FORMULA;
  return LINE.test(node.tagName) ? `${text}\n` : text;
}
