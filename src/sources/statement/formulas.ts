import type { Root } from "mdast";
import { visit } from "unist-util-visit";

/** Notebooks and LaTeX set `$$…$$` apart even when it is written within a line. */
export function displayFormulas(tree: Root, markdown: string): void {
  visit(tree, "inlineMath", (node) => {
    if (!markdown.startsWith("$$", node.position?.start.offset)) return;
    node.data = { ...node.data, hProperties: { className: ["math-display"] } };
  });
}
