import type { Node } from "../../../python/ast.ts";
import { bare, type Derivation } from "../../derivations/derivation.ts";
import { lastName } from "../../names.ts";
import { argumentsOf, is, numberOf, operandsOf, same, subtree } from "../../syntax.ts";
import { recursiveFunctions } from "../recursion.ts";
import { assignedPairs, mentions, usesOperator } from "../surroundings.ts";

const HALVINGS = /Div|RShift/;

/** A `while` or a recursive function that keeps one half of an interval at each step. */
export const binarySearch: Derivation = (t) =>
  [...t("while"), ...recursiveFunctions(t)]
    .filter((row) => usesOperator(row, HALVINGS, t))
    .filter(({ context: { node } }) =>
      is(node, "While") ? narrows(subtree(node)) : searchesOneHalf(node),
    )
    .map(bare);

/** The `x` of `x // 2`, `int(x / 2)` or `x >> 1`. */
function halved(node: Node | undefined): Node | undefined {
  const inner = argumentsOf(node, "int")?.[0] ?? node;
  const [dividend, divisor] = operandsOf(inner, "FloorDiv", "Div");
  if (/^2(\.0)?$/.test(numberOf(divisor) ?? "")) return dividend;
  const [shifted, distance] = operandsOf(inner, "RShift");
  return numberOf(distance) === "1" ? shifted : undefined;
}

/** The bounds of `(low + high) // 2`, `(low + high + 1) // 2` or `low + (high - low) // 2`. */
function boundsOf(value: Node): readonly Node[] {
  const [left, right] = operandsOf(halved(value), "Add");
  if (left && right) return numberOf(right) === "1" ? operandsOf(left, "Add") : [left, right];
  return operandsOf(halved(operandsOf(value, "Add")[1]), "Sub");
}

/** `middle`, `middle + 1` or `middle - 1`. */
function isBeside(value: Node, middle: Node): boolean {
  const [base, step] = operandsOf(value, "Add", "Sub");
  return same(value, middle) || (same(base, middle) && numberOf(step) === "1");
}

/** Each of the two bounds may move to the middle. */
function narrows(nodes: readonly Node[]): boolean {
  const pairs = nodes.flatMap(assignedPairs);
  return pairs.some(([middle, value]) => {
    const moves = (bound: Node): boolean =>
      pairs.some(([target, given]) => same(target, bound) && isBeside(given, middle));
    const bounds = boundsOf(value);
    return bounds.length === 2 && bounds.every(moves);
  });
}

/** It reads the middle item, and returns what it finds on one side or on the other. */
function searchesOneHalf(definition: Node): boolean {
  if (!("returns" in definition)) return false;
  const nodes = subtree(definition);
  const isOwnCall = (node: Node | null): boolean =>
    is(node, "Call") && lastName(node.func) === definition.name;
  const results = nodes.flatMap((node) => (is(node, "Return") && node.value ? [node.value] : []));
  const calls = results
    .flatMap((it) => (is(it, "IfExp") ? [it.body, it.orelse] : [it]))
    .filter(isOwnCall);
  return nodes.flatMap(assignedPairs).some(([middle, value]) => {
    if (!halved(value) && boundsOf(value).length === 0) return false;
    const readsMiddle = nodes.some((node) => is(node, "Subscript") && same(node.slice, middle));
    return readsMiddle && calls.filter((call) => mentions(call, middle)).length >= 2;
  });
}
