import type { Element, Root } from "hast";
import rehypeKatex from "rehype-katex";
import { unified } from "unified";
import { visit } from "unist-util-visit";

// Browsers lay out MathML by themselves, so formulas need no style sheet and no font.
const typesetter = unified().use(rehypeKatex, { output: "mathml", strict: "ignore" });

/** Typesets formulas, and fits the rest to readers who use a keyboard or a voice. */
export function finishElements(tree: Root): void {
  typesetter.runSync(tree);
  visit(tree, "element", (node) => {
    // What may scroll sideways must be able to take the focus.
    if (node.tagName === "pre" || node.tagName === "table") node.properties.tabIndex = 0;
    if (node.tagName === "input") replaceCheckbox(node);
    // KaTeX writes some styles inline, which a content security policy forbids.
    delete node.properties.style;
  });
}

/** The boxes of a task list cannot be ticked, and have no label. */
function replaceCheckbox(input: Element): void {
  input.children = [{ type: "text", value: input.properties.checked ? "☑" : "☐" }];
  input.tagName = "span";
  input.properties = {};
}
