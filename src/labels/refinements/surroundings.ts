/** What stands around a node, and what a block does to a variable. */
import type { Node } from "../../python/ast.ts";
import { asAnyAssignment } from "../assignment.ts";
import { onNode, within, type Tables } from "../derivations/derivation.ts";
import type { NodeContext } from "../node-contexts.ts";
import type { Row } from "../store.ts";
import { itemsOf, same, subtree } from "../syntax.ts";

function isFunction({ type }: Node): boolean {
  return type === "FunctionDef" || type === "AsyncFunctionDef";
}

/** The innermost function that holds a node. */
export function functionAround({ parent }: NodeContext): NodeContext | undefined {
  return !parent || isFunction(parent.node) ? parent : functionAround(parent);
}

/** The loops around a node in its own function, from the innermost. */
export function loopsAround({ parent }: NodeContext, t: Tables): Row[] {
  const loops: Row[] = [];
  for (let around = parent; around && !isFunction(around.node); around = around.parent) {
    const { type } = around.node;
    if (type === "For" || type === "AsyncFor" || type === "While")
      loops.push(...onNode(around.rank, t("loop")));
  }
  return loops;
}

/** Whether one of some operators stands under a node, which is quicker to ask than to walk it. */
export function usesOperator(outer: Row, operators: RegExp, t: Tables): boolean {
  const isOne = ({ suffix = "" }: Row): boolean => operators.test(suffix);
  return ["binary_operator", "augmented_assignment"].some((it) => within(outer, t(it)).some(isOne));
}

/** Whether an expression stands somewhere in a node. */
export function mentions(whole: Node, part: Node | undefined): boolean {
  return subtree(whole).some((node) => node.type === part?.type && same(node, part));
}

/** What a statement assigns, each target with its own value: `a, b = b, a` gives two pairs. */
export function assignedPairs(statement: Node): (readonly [target: Node, value: Node])[] {
  const { targets = [], value } = asAnyAssignment(statement) ?? {};
  if (!value) return [];
  return targets.flatMap((target) => {
    const items = itemsOf(target);
    if (items.length === 0) return [[target, value] as const];
    return items.map((item, rank) => [item, itemsOf(value)[rank] ?? value] as const);
  });
}
