import type { Node } from "../../python/ast.ts";
import { onAnyAssignment, onAssignment } from "../assignment.ts";
import { at, on } from "../matcher.ts";
import { atomOf, atomsIn, is, itemsOf, nameOf, scalarOf, subtree, typeName } from "../syntax.ts";

/** The suffix tells what makes the value: an operator, a function, a method or a scalar. */
export const assignment = onAssignment(({ value }) => {
  if (is(value, "BinOp")) return value.op;
  if (!is(value, "Call")) return scalarOf(value) ?? true;
  return is(value.func, "Attribute") ? value.func.attr : (nameOf(value.func) ?? true);
});

export const singleAssignment = onAssignment(({ targets }) => {
  return targets.length === 1 && nameOf(targets[0]);
});

export const parallelAssignment = onAssignment(({ targets: [target, other] }) => {
  return !other && is(target, "Tuple") && `${target.elts.length}`;
});

export const chainedAssignment = onAssignment(({ targets }) => targets.length > 1);

export const subscriptAssignment = onAssignment(({ targets }) => {
  return targets.flatMap(subtree).map((node) => is(node, "Subscript") && typeName(node.slice));
});

export const assignmentExpression = on("NamedExpr", ({ target }) => target.id);

export const augmentedAssignment = on("AugAssign", ({ op }) => op);

export const subscriptAugmentedAssignment = on("AugAssign", ({ target, op }) => {
  return is(target, "Subscript") && op;
});

/** The `a` of `a`, `a.b`, `a[i]` or `*a`. */
function holderOf(target: Node): Node {
  const isPart = is(target, "Attribute") || is(target, "Subscript") || is(target, "Starred");
  return isPart ? target.value : target;
}

export const assignmentLhsIdentifier = onAnyAssignment(({ targets }) => {
  const holders = targets.flatMap((target) => [target, ...itemsOf(target)]).map(holderOf);
  return holders.map((holder) => is(holder, "Name") && at(holder, holder.id));
});

export const assignmentRhsAtom = onAnyAssignment(({ value }) => {
  return atomsIn(value).map((atom) => at(atom, atomOf(atom)));
});

export const unbinding = on("Delete", ({ targets }) => targets.map(nameOf));

export const subscriptDeletion = on("Delete", ({ targets }) => {
  return targets.map((target) => is(target, "Subscript") && typeName(target.slice));
});

export const attributeDeletion = on("Delete", ({ targets }) => {
  return targets.map((target) => is(target, "Attribute") && target.attr);
});
