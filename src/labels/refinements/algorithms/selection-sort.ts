import type { Node } from "../../../python/ast.ts";
import type { Tables } from "../../derivations/derivation.ts";
import { calleeOf, is, nameOf, same, subtree } from "../../syntax.ts";
import { assignedPairs } from "../surroundings.ts";
import { exchanges, type Item, orderedItems } from "./items.ts";

/** A loop that finds the index of the best item left, then swaps that item into place. */
export function isSelectionSort(loop: Node, t: Tables): boolean {
  if (!is(loop, "For") && !is(loop, "While")) return false;
  const found = loop.body.flatMap(assignedPairs).filter(([, value]) => findsBest(value, t));
  const inner = loop.body.filter((node) => is(node, "For") || is(node, "While"));
  const bests = [...found.map(([best]) => best), ...inner.flatMap(bestIndexesIn)];
  if (bests.length === 0) return false;
  const rest = loop.body.flatMap((node) => (is(node, "If") ? node.body : [node]));
  return bests.some((best) => moves(rest, best, loop));
}

/** The `least` of `if xs[j] < xs[least]: least = j`. */
function bestIndexesIn(root: Node): Node[] {
  return subtree(root).flatMap((node) => {
    if (!is(node, "If")) return [];
    const items = orderedItems(node.test);
    return node.body
      .flatMap(assignedPairs)
      .filter(([best, index]) => is(best, "Name") && items.some((it) => same(it.slice, index)))
      .map(([best]) => best);
  });
}

/** `xs.index(min(xs[i:]))`, `min(range(i, n), key=…)`, or a function of the program that does so. */
function findsBest(value: Node, t: Tables): boolean {
  const helper = t("function").find(({ suffix }) => suffix === calleeOf(value));
  if (helper) return bestIndexesIn(helper.context.node).length > 0;
  const isExtreme = (node: Node | undefined): boolean => /^(min|max)$/.test(calleeOf(node) ?? "");
  return subtree(value).some((node) => {
    if (!is(node, "Call")) return false;
    const [first] = node.args;
    if (isExtreme(node)) return calleeOf(first) === "range";
    return is(node.func, "Attribute") && node.func.attr === "index" && isExtreme(first);
  });
}

/** Whether a block trades the item at `best` with another of its list. */
function moves(block: readonly Node[], best: Node, loop: Node): boolean {
  const isBest = (item: Item): boolean => nameOf(item.slice) === nameOf(best);
  const isTrade = block.flatMap(assignedPairs).some(([target, value]) => {
    if (!is(target, "Subscript") || !is(value, "Subscript")) return false;
    return same(target.value, value.value) && isBest(target) !== isBest(value);
  });
  if (isTrade || !is(loop, "For") || !is(best, "Name")) return isTrade;
  return subtree(loop)
    .filter((node) => is(node, "Subscript"))
    .some((item) => exchanges(block, { ...item, slice: best }, { ...item, slice: loop.target }));
}
