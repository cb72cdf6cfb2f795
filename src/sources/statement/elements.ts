import type { Element, Root } from "hast";
import { visit } from "unist-util-visit";

/** Fits rendered Markdown to the page around it, and to readers who use a keyboard or a voice. */
export function finishElements(tree: Root): void {
  visit(tree, "element", (node) => {
    // What may scroll sideways must be able to take the focus.
    if (node.tagName === "pre" || node.tagName === "table") node.properties.tabIndex = 0;
    if (node.tagName === "input") replaceCheckbox(node);
    if (node.tagName === "div") replaceAlert(node);
    // KaTeX colours a faulty formula inline, which a content security policy forbids.
    delete node.properties.style;
  });
}

/** The boxes of a task list cannot be ticked, and have no label. */
function replaceCheckbox(input: Element): void {
  input.children = [{ type: "text", value: input.properties.checked ? "☑" : "☐" }];
  input.tagName = "span";
  input.properties = {};
}

/** Notebooks make callouts with Bootstrap's classes, the only ones that the sanitiser lets by. */
function replaceAlert(div: Element): void {
  const classes = String(div.properties.className ?? "");
  const dataKind = /warning|danger/.test(classes) ? "warning" : "callout";
  div.properties = classes
    ? { className: ["hb-box"], dataKind, role: "note" }
    : { align: div.properties.align };
}

/** The page's title is its only `h1`, and no heading is more than one rank below the one before. */
export function rankHeadings(tree: Root): void {
  const above: string[] = [];
  visit(tree, "element", (node) => {
    if (!/^h[1-6]$/.test(node.tagName)) return;
    while ((above.at(-1) ?? "") >= node.tagName) above.pop();
    above.push(node.tagName);
    node.tagName = `h${Math.min(6, above.length + 1)}`;
  });
}
