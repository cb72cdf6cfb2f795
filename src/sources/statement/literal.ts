import type { Nodes, Parents, Root, RootContent, Text } from "mdast";
import { visit } from "unist-util-visit";

const COMMENT = /<!--[\s\S]*?(-->|$)/g;
const AFTER_OPERAND = /[a-z\d)\]`]\*+$/i;
const QUOTED = /^(['"])\*+\1/;
const FLOW_PARENTS = new Set(["root", "blockquote", "listItem", "footnoteDefinition"]);

/**
 * Turns back into text what the author did not mean as markup: `a*b*c`, `__init__`, and in a
 * docstring any HTML. HTML comments are the author's notes, and are dropped.
 */
export function keepLiteral(tree: Root, markdown: string, allowsHtml: boolean): void {
  visit(tree, (node, index, parent) => {
    if (index === undefined || parent === undefined) return;
    if (node.type === "html" && allowsHtml) return;
    const value = literalOf(node, markdown);
    const content = value === undefined ? asStars(node, markdown) : asContent(value, parent);
    if (content === undefined) return;
    const siblings: RootContent[] = parent.children;
    siblings.splice(index, 1, ...content);
    return index;
  });
}

function literalOf(node: Nodes, markdown: string): string | undefined {
  if (node.type === "html") return node.value.replace(COMMENT, "").trim();
  if (node.type !== "strong") return undefined;
  const written = markdown.slice(node.position?.start.offset, node.position?.end.offset);
  return /^__[a-z]+__$/.test(written) ? written : undefined;
}

/** Stars that follow an operand multiply it or raise it to a power, and quoted ones are characters. */
function asStars(node: Nodes, markdown: string): RootContent[] | undefined {
  if (node.type !== "emphasis" && node.type !== "strong") return undefined;
  const start = node.position?.start.offset ?? 0;
  const isOperator = AFTER_OPERAND.test(markdown.slice(Math.max(0, start - 3), start + 1));
  if (!isOperator && !QUOTED.test(markdown.slice(start - 1, start + 3))) return undefined;
  const stars = (): Text => ({ type: "text", value: node.type === "strong" ? "**" : "*" });
  return [stars(), ...node.children, stars()];
}

function asContent(value: string, parent: Parents): RootContent[] {
  if (value === "") return [];
  const text: Text = { type: "text", value };
  return [FLOW_PARENTS.has(parent.type) ? { type: "paragraph", children: [text] } : text];
}
