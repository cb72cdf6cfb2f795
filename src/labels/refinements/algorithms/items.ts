/** How sorts compare and move the items of a list. */
import type { Node, NodeOf } from "../../../python/ast.ts";
import { is, numberOf, operandsOf, same, subtree } from "../../syntax.ts";
import { assignedPairs, mentions } from "../surroundings.ts";

export type Item = NodeOf<"Subscript">;

export const ORDERING = /^[GL]tE?$/;

/** The `j` of `j`, `j + 1`, `1 + j` or `j - 1`. */
export function unshifted(index: Node): Node {
  const [base, step] = operandsOf(index, "Add", "Sub");
  if (base && numberOf(step) === "1") return base;
  return step && numberOf(operandsOf(index, "Add")[0]) === "1" ? step : index;
}

/** `xs[j]` and `xs[j + 1]` */
export function areNeighbours(a: Node, b: Node): boolean {
  if (!is(a, "Subscript") || !is(b, "Subscript") || !same(a.value, b.value)) return false;
  const follows = (x: Item, y: Item): boolean =>
    !same(x.slice, y.slice) && same(unshifted(x.slice), y.slice);
  return follows(a, b) || follows(b, a);
}

/** The items that a condition orders with `<` or `>`, whole or by a key: `len(xs[j]) > n`. */
export function orderedItems(test: Node): Item[] {
  return subtree(test)
    .filter((node) => is(node, "Compare") && node.ops.every((op) => ORDERING.test(op)))
    .flatMap(subtree)
    .filter((node) => is(node, "Subscript"));
}

/** Whether a block copies an item onto its neighbour. */
export function shifts(block: readonly Node[], item: Item): boolean {
  return block
    .filter((node) => !is(node, "AugAssign"))
    .flatMap(assignedPairs)
    .some(([target, value]) => areNeighbours(target, value) && same(value, item));
}

/** Whether a block overwrites one of two items with the other, or calls `swap(xs, i, j)`. */
export function exchanges(block: readonly Node[], a: Item, b: Item): boolean {
  const pairs = block.filter((node) => !is(node, "AugAssign")).flatMap(assignedPairs);
  const [toA, toB] = [a, b].map((item) => pairs.find(([target]) => same(target, item))?.[1]);
  if (toA && toB) return same(toA, b) || same(toB, a);
  return block.some((statement) => {
    const call = is(statement, "Expr") ? statement.value : undefined;
    if (!is(call, "Call") || call.args.length !== 3 || !mentions(call, a.value)) return false;
    return [a, b].every(({ slice }) => call.args.some((arg) => same(arg, slice)));
  });
}
