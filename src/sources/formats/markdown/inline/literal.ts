import type { Emphasis, Root, RootContent, Strong, Text } from "mdast";
import { visit } from "unist-util-visit";

const AFTER_OPERAND = /[a-z\d)\]`]\*+$/i;
const QUOTED = /^(['"])\*+\1/;

/** Turns back into text what the author did not mean as emphasis: `a*b*c` and `__init__`. */
export function keepLiteral(tree: Root, markdown: string): void {
  visit(tree, (node, index, parent) => {
    if (index === undefined || (node.type !== "emphasis" && node.type !== "strong")) return;
    const content = asDunder(node, markdown) ?? asStars(node, markdown);
    const siblings: RootContent[] | undefined = parent?.children;
    if (content === undefined) return;
    siblings?.splice(index, 1, ...content);
    return index;
  });
}

function asDunder({ position }: Emphasis | Strong, markdown: string): Text[] | undefined {
  const value = markdown.slice(position?.start.offset, position?.end.offset);
  return /^__[a-z]+__$/.test(value) ? [{ type: "text", value }] : undefined;
}

/** Stars that follow an operand multiply it or raise it to a power, and quoted ones are characters. */
function asStars(node: Emphasis | Strong, markdown: string): RootContent[] | undefined {
  const start = node.position?.start.offset ?? 0;
  const isOperator = AFTER_OPERAND.test(markdown.slice(Math.max(0, start - 3), start + 1));
  if (!isOperator && !QUOTED.test(markdown.slice(start - 1, start + 3))) return undefined;
  const stars = (): Text => ({ type: "text", value: node.type === "strong" ? "**" : "*" });
  return [stars(), ...node.children, stars()];
}
