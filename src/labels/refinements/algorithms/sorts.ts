import type { Node, NodeOf } from "../../../python/ast.ts";
import { within, type Derivation, type Derived } from "../../derivations/derivation.ts";
import { argumentsOf, is, numberOf, same, subtree } from "../../syntax.ts";
import { asStep } from "../steps.ts";
import { assignedPairs, loopsAround, mentions } from "../surroundings.ts";
import { areNeighbours, exchanges, orderedItems, ORDERING, shifts, unshifted } from "./items.ts";
import { isSelectionSort } from "./selection-sort.ts";

type Loop = NodeOf<"For"> | NodeOf<"While">;

/** A loop that sorts a list in one of the three ways of a first course. */
export const simpleSort: Derivation = (t) => {
  if (t("subscript_assignment").length === 0) return [];
  return t("loop").flatMap((loop): Derived[] => {
    const { node } = loop.context;
    if (isSelectionSort(node, t)) return [[loop, "selection"]];
    const [outer] = loopsAround(loop.context, t);
    const around = outer?.context.node;
    if (!outer || !isLoop(node) || !isLoop(around)) return [];
    const comparisons = within(loop, t("comparison_operator"));
    if (!comparisons.some(({ suffix = "" }) => ORDERING.test(suffix))) return [];
    const sort = sortOfNeighbours(node, around);
    return sort ? [[outer, sort]] : [];
  });
};

function isLoop(node: Node | undefined): node is Loop {
  return is(node, "For") || is(node, "While");
}

/** Moves that go down from the outer loop's index insert an item. Other swaps bubble one up. */
function sortOfNeighbours(inner: Loop, outer: Loop): string | undefined {
  if (is(inner, "While") && (swapsNeighbours(inner) || shiftsItem(inner))) return "insertion";
  const step = is(inner, "For") ? argumentsOf(inner.iter, "range")?.[2] : undefined;
  if (step && !/^-?1$/.test(numberOf(step) ?? "")) return undefined;
  const tests = inner.body.filter((node) => is(node, "If"));
  const swaps = tests.some(swapsNeighbours);
  if (!sinksFromOuter(inner, outer)) return swaps ? "bubble" : undefined;
  return swaps || tests.some(shiftsItem) ? "insertion" : undefined;
}

/** `if xs[j] > xs[j + 1]:` swaps them. */
function swapsNeighbours({ test, body }: NodeOf<"If"> | NodeOf<"While">): boolean {
  const items = orderedItems(test);
  return items.some((a) => items.some((b) => areNeighbours(a, b) && exchanges(body, a, b)));
}

/** `while xs[j] > x: xs[j + 1] = xs[j]` */
function shiftsItem({ test, body }: NodeOf<"If"> | NodeOf<"While">): boolean {
  return orderedItems(test).some((item) => shifts(body, item));
}

/** `for j in range(i, 0, -1)`, `for j in reversed(range(i))`, or `j = i` then `j -= 1`. */
function sinksFromOuter(inner: Loop, outer: Loop): boolean {
  const isOuterIndex = (start: Node | undefined): boolean =>
    start !== undefined && mentions(indexOf(outer), unshifted(start));
  if (is(inner, "For")) {
    const [start, , step] = argumentsOf(inner.iter, "range") ?? [];
    const reversed = argumentsOf(argumentsOf(inner.iter, "reversed")?.[0], "range");
    return isOuterIndex(numberOf(step) === "-1" ? start : reversed?.at(-1));
  }
  const countdown = subtree(inner)
    .map(asStep)
    .find((step) => step?.means === "Sub")?.result;
  return outer.body
    .flatMap(assignedPairs)
    .some(([index, start]) => same(index, countdown) && isOuterIndex(start));
}

/** The `i` of `for i in …` or of `while i < n`. */
function indexOf(loop: Loop): Node {
  if (is(loop, "For")) return loop.target;
  return is(loop.test, "Compare") ? loop.test.left : loop.test;
}
