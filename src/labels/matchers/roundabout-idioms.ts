import type { Node } from "../../python/ast.ts";
import { onAnyAssignment, onAssignment } from "../assignment.ts";
import { at, on, over } from "../matcher.ts";
import { argumentsOf, atomOf, is, nameOf, numberOf, operandsOf, same, subtree } from "../syntax.ts";

/** `a = -1 * a`, `a = a * -1`, `a *= -1`, `a = 0 - a` */
export const arithmeticNegation = onAnyAssignment(({ targets: [target], value }, { node }) => {
  if (is(node, "AugAssign")) return node.op === "Mult" && numberOf(value) === "-1";
  const [minuend, subtrahend] = operandsOf(value, "Sub");
  if (numberOf(minuend) === "0") return same(subtrahend, target);
  const factors = operandsOf(value, "Mult");
  return factors.some((a) => numberOf(a) === "-1") && factors.some((b) => same(b, target));
});

/** `n = 1 + n` */
export const commutedIncrement = onAssignment(({ targets: [target], value }) => {
  const [step, counter] = operandsOf(value, "Add");
  return numberOf(step) === "1" && same(counter, target) && nameOf(target);
});

/** The `a` of `a - b - c`. */
function minuendOf(node: Node): Node {
  const [left] = operandsOf(node, "Sub");
  return left ? minuendOf(left) : node;
}

/** `xs[len(xs) - 1]`, `xs[len(xs) - 1 - i]` */
export const indexFromLength = on("Subscript", ({ value, slice }) => {
  const [left, distance] = operandsOf(slice, "Sub");
  if (!left || !same(argumentsOf(minuendOf(left), "len")?.[0], value)) return;
  const number = is(left, "Call") ? numberOf(distance) : undefined;
  return at(slice, number && `-${number}`);
});

/** `squares.append(x * x)`, in a loop on `x` */
export const gatheredExpression = on("Call", ({ func, args: [item] }, context) => {
  if (!is(func, "Attribute") || (func.attr !== "append" && func.attr !== "add")) return;
  if (!item || atomOf(item) !== undefined || !is(context.parent?.node, "Expr")) return;
  const names = new Set(subtree(item).map(nameOf).filter(Boolean));
  let extent = "all";
  for (let around = context.parent.parent; around; around = around.parent) {
    const { node } = around;
    if ("decorator_list" in node) return;
    if (is(node, "If")) extent = "some";
    if ("iter" in node && subtree(node.target).some((part) => names.has(nameOf(part)))) {
      return over(node, `${func.attr}:${extent}`);
    }
  }
  return;
});

/** `0 <= i < n` */
export const mixedInequalities = on("Compare", ({ ops }) => {
  const inequalities = ops.filter((operator) => /^[GL]tE?$/.test(operator));
  return new Set(inequalities).size > 1 && `${inequalities.length}`;
});
