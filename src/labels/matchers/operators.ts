import { at, on } from "../matcher.ts";
import { is, numberOf, operandsOf, same } from "../syntax.ts";

export const unaryOperator = on("UnaryOp", ({ op }) => op);

export const binaryOperator = on("BinOp", ({ op }) => op);

export const booleanOperator = on("BoolOp", ({ op }) => op);

/** Each operator is placed on its right operand. */
export const comparisonOperator = on("Compare", ({ ops, comparators }) => {
  return comparators.map((comparator, i) => at(comparator, ops[i]));
});

/** `low <= x < high` */
export const chainedComparison = on("Compare", ({ ops }) => ops.length > 1 && `${ops.length}`);

/** `low <= x and x < high` */
export const chainedComparisonUnpythonic = on("BoolOp", ({ op, values: [first, second] }) => {
  if (op !== "And" || !is(first, "Compare") || !is(second, "Compare")) return;
  return same(first.comparators[0], second.left);
});

/** `n % 3 == 0` */
export const divisibilityTest = on("Compare", ({ left, ops }) => {
  const [, divisor] = operandsOf(left, "Mod");
  if (!divisor || ops.length > 1 || (ops[0] !== "Eq" && ops[0] !== "NotEq")) return;
  return numberOf(divisor) ?? true;
});
