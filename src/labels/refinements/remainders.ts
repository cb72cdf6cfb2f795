import type { Derivation, Derived } from "../derivations/derivation.ts";
import type { NodeContext } from "../node-contexts.ts";
import { is, numberOf } from "../syntax.ts";

/** `if n % 2`, `not n % 3`, `n % 5 > 0`, where `divisibility_test` needs `==` or `!=` after it. */
export const remainderTest: Derivation = (t) =>
  t("operation").flatMap((row): Derived[] => {
    const { node } = row.context;
    if (row.suffix !== "modulo" || !is(node, "BinOp") || node.op !== "Mod") return [];
    return isTested(row.context) || isSetAgainstZero(row.context)
      ? [[row, numberOf(node.right)]]
      : [];
  });

function isTested({ parent, field }: NodeContext): boolean {
  if (field === "test" || field === "ifs") return true;
  if (is(parent?.node, "BoolOp")) return isTested(parent);
  return is(parent?.node, "UnaryOp") && parent.node.op === "Not";
}

function isSetAgainstZero({ parent, field }: NodeContext): boolean {
  if (!is(parent?.node, "Compare")) return false;
  const { left, ops, comparators } = parent.node;
  if (field === "left") return ops.join() === "Gt" && numberOf(comparators[0]) === "0";
  return /^(Not)?Eq$/.test(ops.join()) && numberOf(left) === "0";
}
