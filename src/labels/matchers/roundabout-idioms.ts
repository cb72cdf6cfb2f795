import type { Node } from "../../python/ast.ts";
import { onAnyAssignment, onAssignment } from "../assignment.ts";
import { at, on } from "../matcher.ts";
import { argumentsOf, is, nameOf, numberOf, operandsOf, same } from "../syntax.ts";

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
