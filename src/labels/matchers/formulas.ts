import type { ComparisonOperator, Node } from "../../python/ast.ts";
import { on } from "../matcher.ts";
import { argumentsOf, is, numberOf, operandsOf, same } from "../syntax.ts";

/** The `x` of `x / 2` or `x // 2`. */
function halved(node: Node | undefined): Node | undefined {
  const [dividend, divisor] = operandsOf(node, "Div", "FloorDiv");
  return Number(numberOf(divisor)) === 2 ? dividend : undefined;
}

/** `(low + high) // 2` */
export const midValueNaive = on("BinOp", (node, { field }) => {
  if (field !== "value") return;
  const [low, high] = operandsOf(halved(node), "Add");
  return is(low, "Name") && is(high, "Name");
});

/** `low + (high - low) // 2` */
export const midValueRecommended = on("BinOp", ({ left, op, right }, { field }) => {
  if (field !== "value" || op !== "Add" || !is(left, "Name")) return;
  const [high, low] = operandsOf(halved(right), "Sub");
  return is(high, "Name") && same(low, left);
});

function nests(node: Node, outer: string, inner: string): boolean {
  const args = argumentsOf(node, outer);
  return args?.length === 2 && args.some((arg) => argumentsOf(arg, inner)?.length === 2);
}

/** `max(low, min(x, high))` */
export const clampMinMax = on("Call", (node) => {
  return nests(node, "max", "min") || nests(node, "min", "max");
});

const SIDES: Partial<Record<ComparisonOperator, string>> = {
  Lt: "below",
  LtE: "below",
  Gt: "above",
  GtE: "above",
};

/** Reads `bound if subject < bound else rest`. */
function asLimit(node: Node): { subject: Node; side: string; rest: Node } | undefined {
  if (!is(node, "IfExp") || !is(node.test, "Compare")) return undefined;
  const { left, ops, comparators } = node.test;
  const side = ops[0] && SIDES[ops[0]];
  if (!side || !same(comparators[0], node.body)) return undefined;
  return { subject: left, side, rest: node.orelse };
}

/** `low if x < low else high if x > high else x` */
export const clampTernary = on("IfExp", (node) => {
  const first = asLimit(node);
  const second = first && asLimit(first.rest);
  if (!first || !second || first.side === second.side) return;
  return same(first.subject, second.subject) && same(first.subject, second.rest);
});
