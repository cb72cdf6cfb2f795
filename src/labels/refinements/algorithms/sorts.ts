import type { Node, NodeOf } from "../../../python/ast.ts";
import { within, type Derivation, type Derived } from "../../derivations/derivation.ts";
import { argumentsOf, is, numberOf, operandsOf, same, subtree } from "../../syntax.ts";
import { assignedPairs, loopsAround, mentions } from "../surroundings.ts";

type Item = NodeOf<"Subscript">;

const ORDERING = /^[GL]tE?$/;

/** Two nested loops that sort a list in one of the three ways of a first course. */
export const simpleSort: Derivation = (t) => {
  if (t("subscript_assignment").length === 0) return [];
  return t("loop").flatMap((inner): Derived[] => {
    const [outer] = loopsAround(inner.context, t);
    if (!outer || within(outer, t("subscript_assignment")).length === 0) return [];
    if (!within(inner, t("comparison_operator")).some(({ suffix = "" }) => ORDERING.test(suffix)))
      return [];
    const sort = sortOf(inner.context.node, outer.context.node);
    return sort ? [[outer, sort]] : [];
  });
};

function sortOf(inner: Node, outer: Node): string | undefined {
  if (is(inner, "While") && isInsertion(inner)) return "insertion";
  if (!is(inner, "While") && !is(inner, "For")) return undefined;
  const tests = inner.body.filter((node) => is(node, "If"));
  if (tests.some((test) => selects(test, outer))) return "selection";
  return tests.some(ordersNeighbours) ? sortOfNeighbours(inner, outer) : undefined;
}

/** Swaps that go down from the outer loop's index insert an item. Others bubble one up. */
function sortOfNeighbours(inner: Node, outer: Node): string | undefined {
  const [start, , step] = is(inner, "For") ? (argumentsOf(inner.iter, "range") ?? []) : [];
  if (step && !/^-?1$/.test(numberOf(step) ?? "")) return undefined;
  const sinksFromOuter = step && start && is(outer, "For") && same(unshifted(start), outer.target);
  return sinksFromOuter ? "insertion" : "bubble";
}

/** The `j` of `j`, `j + 1` or `j - 1`. */
function unshifted(index: Node): Node {
  const [base, step] = operandsOf(index, "Add", "Sub");
  return base && numberOf(step) === "1" ? base : index;
}

/** `xs[j]` and `xs[j + 1]` */
function areNeighbours(a: Node | undefined, b: Node | undefined): boolean {
  if (!is(a, "Subscript") || !is(b, "Subscript") || !same(a.value, b.value)) return false;
  const follows = (x: Item, y: Item): boolean =>
    !same(x.slice, y.slice) && same(unshifted(x.slice), y.slice);
  return follows(a, b) || follows(b, a);
}

/** The operands of each `<` or `>` in a condition. */
function orderings(test: Node): Node[][] {
  return subtree(test).flatMap((node) => {
    const isOrdering = is(node, "Compare") && node.ops.every((op) => ORDERING.test(op));
    return isOrdering ? [[node.left, ...node.comparators]] : [];
  });
}

/** The items that a block overwrites with their neighbour. */
function shiftedIn(block: readonly Node[]): Node[] {
  const pairs = block.filter((node) => !is(node, "AugAssign")).flatMap(assignedPairs);
  return pairs.filter(([target, value]) => areNeighbours(target, value)).flat();
}

/** `while j > 0 and xs[j - 1] > x: xs[j] = xs[j - 1]; j -= 1` */
function isInsertion({ test, body }: NodeOf<"While">): boolean {
  const shifted = shiftedIn(body);
  return orderings(test)
    .flat()
    .some((operand) => shifted.some((item) => same(item, operand)));
}

/** `if xs[j] > xs[j + 1]:` swaps them. */
function ordersNeighbours({ test, body }: NodeOf<"If">): boolean {
  const targets = body.flatMap(assignedPairs).map(([target]) => target);
  const isRewritten = (item: Node): boolean => targets.some((target) => same(target, item));
  const compares = orderings(test).some(
    (pair) => areNeighbours(pair[0], pair[1]) && pair.every(isRewritten),
  );
  return compares && shiftedIn(body).length > 0;
}

/** `if xs[j] < xs[least]: least = j`, and the outer loop then overwrites `xs[least]`. */
function selects({ test, body }: NodeOf<"If">, outer: Node): boolean {
  const items = orderings(test)
    .flat()
    .filter((node) => is(node, "Subscript"));
  return body.flatMap(assignedPairs).some(([best, index]) => {
    const item = items.find(({ slice }) => is(best, "Name") && same(slice, index));
    if (!item) return false;
    return subtree(outer)
      .flatMap(assignedPairs)
      .some(([target, value]) => {
        const isInList = (node: Node): node is Item =>
          is(node, "Subscript") && same(node.value, item.value);
        return (
          isInList(target) &&
          isInList(value) &&
          [target, value].some((it) => mentions(it.slice, best))
        );
      });
  });
}
