/** The text that a student typed or pasted in the editor of Moodle or Canvas, which saves it as HTML. */
import type { Element, Nodes } from "hast";
import { raw } from "hast-util-raw";

/** Canvas puts the name of the assignment and of the student in a heading. */
const NOT_TYPED = new Set(["head", "title", "style", "script", "h1"]);
const LINE = /^(p|div|pre|li|tr|blockquote|h\d)$/;

/** The editors' button for indenting a paragraph adds 30 or 40 pixels. */
const INDENT = /(?:padding|margin)-left: *(\d+)px/;
const PIXELS_PER_SPACE = 10;

/** The whole text, then its preformatted blocks alone, for code that comes with remarks. */
export function readingsOf(html: string): string[] {
  const root = raw({ type: "root", children: [{ type: "raw", value: html }] });
  const blocks = preformatted(root).map((block) => textOf(block, true));
  return [textOf(root, false), blocks.join("")].map((text) =>
    text
      .replace(/\p{Zs}/gu, " ")
      .replace(/[\u200b\ufeff]/g, "")
      .replace(/\v+/g, "\n")
      .replace(/^\s*\n/, ""),
  );
}

function preformatted(node: Nodes): Element[] {
  if (node.type === "element" && node.tagName === "pre") return [node];
  return "children" in node ? node.children.flatMap(preformatted) : [];
}

/** Spaces are kept, since they indent the code. A vertical tab marks each edge of a paragraph. */
function textOf(node: Nodes, isPreformatted: boolean): string {
  if (node.type === "text") {
    return !isPreformatted && /^[ \t]*\n[ \t\n]*$/.test(node.value) ? "" : node.value;
  }
  if (!("children" in node)) return "";
  const tag = node.type === "element" ? node.tagName : "";
  if (tag === "br") return "\n";
  if (NOT_TYPED.has(tag)) return "";
  const text = node.children.map((it) => textOf(it, isPreformatted || tag === "pre")).join("");
  if (node.type !== "element" || !LINE.test(tag)) return text;
  const { style } = node.properties;
  const pixels = Number(INDENT.exec(typeof style === "string" ? style : "")?.[1] ?? 0);
  const margin = " ".repeat(Math.min(pixels / PIXELS_PER_SPACE, 100));
  // The wrapper that Canvas writes has a line break and a margin of its own.
  const typed = tag === "pre" ? text : text.replace(/^\n */, "");
  return `\v${typed.replace(/(?<=^|[\n\v])(?=[^\n\v])/g, margin)}\v`;
}
