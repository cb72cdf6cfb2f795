import type { Element, ElementContent, Root } from "hast";
import { visit } from "unist-util-visit";

const PYTHON = /\blanguage-(py|python|python3)$/i;

/** Fits rendered Markdown to the page around it, and to readers who use a keyboard or a voice. */
export function finishElements(tree: Root, highlight: (code: string) => ElementContent[]): void {
  const headings: Element[] = [];
  visit(tree, "element", (node) => {
    if (/^h[1-6]$/.test(node.tagName)) headings.push(node);
    // What may scroll sideways must be able to take the focus.
    if (node.tagName === "pre" || node.tagName === "table") node.properties.tabIndex = 0;
    if (node.tagName === "code") highlightPython(node, highlight);
    if (node.tagName === "input") replaceCheckbox(node);
  });
  rankFromSecond(headings);
}

function highlightPython(code: Element, highlight: (code: string) => ElementContent[]): void {
  const [text] = code.children;
  if (text?.type === "text" && PYTHON.test(String(code.properties.className))) {
    code.children = highlight(text.value);
  }
}

/** The boxes of a task list cannot be ticked, and have no label. */
function replaceCheckbox(input: Element): void {
  input.children = [{ type: "text", value: input.properties.checked ? "☑" : "☐" }];
  input.tagName = "span";
  input.properties = {};
}

/** The page's title is its only `h1`. */
function rankFromSecond(headings: readonly Element[]): void {
  const ranks = [...new Set(headings.map(({ tagName }) => tagName))].sort();
  for (const heading of headings) {
    heading.tagName = `h${Math.min(6, ranks.indexOf(heading.tagName) + 2)}`;
  }
}
