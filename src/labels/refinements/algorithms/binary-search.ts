import type { Node } from "../../../python/ast.ts";
import { bare, type Derivation } from "../../derivations/derivation.ts";
import { lastName } from "../../names.ts";
import { is, numberOf, operandsOf, same, subtree } from "../../syntax.ts";
import { recursiveFunctions } from "../recursion.ts";
import { assignedPairs, loopsAround, mentions, usesOperator } from "../surroundings.ts";
import { unshifted } from "./items.ts";

const HALVINGS = /Div|Mult|RShift/;

/** A loop or a recursive function that keeps one half of an interval at each step. */
export const binarySearch: Derivation = (t) => {
  const found = [...t("loop"), ...recursiveFunctions(t)]
    .filter((row) => usesOperator(row, HALVINGS, t))
    .filter(({ context: { node } }) => narrows(subtree(node)) || searchesOneHalf(node));
  const around = new Set(found.flatMap(({ context }) => loopsAround(context, t)));
  return found.filter((row) => !around.has(row)).map(bare);
};

/** The `x` of `x // 2`, `int(x / 2)`, `0.5 * x` or `x >> 1`. */
function halved(node: Node | undefined): Node | undefined {
  if (is(node, "Call")) {
    const isRounding = /^(ceil|floor|int|round|trunc)$/.test(lastName(node.func) ?? "");
    return isRounding ? halved(node.args[0]) : undefined;
  }
  const [dividend, divisor] = operandsOf(node, "FloorDiv", "Div");
  if (/^2(\.0)?$/.test(numberOf(divisor) ?? "")) return dividend;
  const [shifted, distance] = operandsOf(node, "RShift");
  if (numberOf(distance) === "1") return shifted;
  const factors = operandsOf(node, "Mult").filter((factor) => numberOf(factor) !== "0.5");
  return factors.length === 1 ? factors[0] : undefined;
}

/** The bounds of `(low + high) // 2`, `(low + high + 1) // 2` or `low + (high - low) // 2`. */
function boundsOf(value: Node): readonly Node[] {
  const sum = halved(value);
  if (sum) return operandsOf(unshifted(sum), "Add");
  return operandsOf(value, "Add").flatMap((term) => {
    const width = halved(term);
    return width ? operandsOf(unshifted(width), "Sub") : [];
  });
}

/** Each of the two bounds may move to the middle, or a list is cut down to either of its halves. */
function narrows(nodes: readonly Node[]): boolean {
  const pairs = nodes.flatMap(assignedPairs);
  return pairs.some(([middle, value]) => {
    const moves = (bound: Node): boolean =>
      pairs.some(([target, given]) => same(target, bound) && same(unshifted(given), middle));
    const bounds = boundsOf(value);
    if (bounds.length === 2) return bounds.every(moves);
    const isCut = ([list, part]: readonly [Node, Node]): boolean =>
      is(part, "Subscript") && same(part.value, list) && mentions(part.slice, middle);
    return halved(value) !== undefined && pairs.filter(isCut).length === 2;
  });
}

/** It reads the middle item, and calls itself on one side or on the other, but never on both. */
function searchesOneHalf(definition: Node): boolean {
  if (!("returns" in definition)) return false;
  const nodes = subtree(definition);
  const isOwnCall = (node: Node): boolean =>
    is(node, "Call") && lastName(node.func) === definition.name;
  const callsMade = (statement: Node): number => {
    const parts = "body" in statement ? [] : subtree(statement);
    const calls = parts.filter(isOwnCall).length;
    return parts.some((part) => is(part, "IfExp")) ? Math.min(calls, 1) : calls;
  };
  const blocks = nodes.flatMap((node) => (is(node, "If") ? [node.body, node.orelse] : []));
  const callsBoth = (block: readonly Node[]): boolean =>
    block.reduce((sum, statement) => sum + callsMade(statement), 0) > 1;
  if ([definition.body, ...blocks].some(callsBoth)) return false;
  return nodes.flatMap(assignedPairs).some(([middle, value]) => {
    if (!halved(value) && boundsOf(value).length === 0) return false;
    const readsMiddle = nodes.some((node) => is(node, "Subscript") && same(node.slice, middle));
    return readsMiddle && nodes.filter((it) => isOwnCall(it) && mentions(it, middle)).length >= 2;
  });
}
