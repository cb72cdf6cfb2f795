import type { Block, Node } from "../../python/ast.ts";
import { asAnyAssignment, asAssignment, onAnyAssignment, onAssignment } from "../assignment.ts";
import { at, between, following, on } from "../matcher.ts";
import { is, itemsOf, nameOf, numberOf, operandsOf, same } from "../syntax.ts";

/** `total = total + price` */
export const augmentedAssignmentUnpythonic = onAssignment(({ targets: [target, other], value }) => {
  return !other && is(target, "Name") && is(value, "BinOp") && same(target, value.left);
});

/** `n += 1`, `n = n + 1` */
export const increment = onAnyAssignment(({ targets: [target], value }, { node }) => {
  const isAugmented = is(node, "AugAssign");
  if (isAugmented && node.op !== "Add") return;
  const [counter, step] = isAugmented ? [target, value] : operandsOf(value, "Add");
  return numberOf(step) === "1" && same(counter, target) && (nameOf(target) ?? true);
});

/** `a, b = b, a` */
export const swap = onAssignment(({ targets: [target], value }) => {
  const [a, b] = itemsOf(target);
  const [first, second] = itemsOf(value);
  return same(b, first) && same(a, second);
});

/** `a, b = b, a + b` */
export const slide = onAssignment(({ targets: [target], value }) => {
  const [a, b] = itemsOf(target);
  const [first, second] = itemsOf(value);
  return same(b, first) && second !== undefined && !same(a, second);
});

/** `spare = a; a = b; b = spare` */
export const swapUnpythonic = onAssignment(({ targets: [spare], value: a }, context) => {
  const second = asAssignment(following(context));
  const last = following(context, 2);
  const third = asAssignment(last);
  if (!second || !third || !last) return;
  const rotates =
    same(second.targets[0], a) && same(third.targets[0], second.value) && same(third.value, spare);
  return rotates && between(context.node, last);
});

/** `sign = -sign` */
export const negate = onAssignment(({ targets: [target], value }) => {
  return is(value, "UnaryOp") && value.op === "USub" && same(target, value.operand);
});

function soleStatement(block: Block): Node | undefined {
  return block.length === 1 ? block[0] : undefined;
}

/** `if c: x = a` then `else: x = b` */
export const verboseConditionalAssignment = on("If", (node) => {
  const last = soleStatement(node.orelse);
  const [target] = asAssignment(soleStatement(node.body))?.targets ?? [];
  return last && same(target, asAssignment(last)?.targets[0]) && between(node, last);
});

/** `x = a if c else b` */
export const compactConditionalAssignment = onAnyAssignment(({ value }) => {
  return is(value, "IfExp") && at(value);
});

/** `x = a` then `if c: x = b` */
export const correctiveConditionalAssignment = onAssignment(({ targets: [target] }, context) => {
  const next = following(context);
  if (!is(next, "If") || next.orelse.length > 0) return;
  const correction = soleStatement(next.body);
  const corrects = same(target, asAnyAssignment(correction)?.targets[0]);
  return correction && corrects && between(context.node, correction);
});
