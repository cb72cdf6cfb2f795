import { asAssignment } from "../assignment.ts";
import { bare, copy, type Derivation } from "../derivations/derivation.ts";
import type { NodeContext } from "../node-contexts.ts";
import { calleeOf, is } from "../syntax.ts";

/** `(1, 2)`, but neither side of `a, b = b, a`, nor the brackets of `except (A, B)`. */
export const display: Derivation = (t) =>
  t("literal")
    .filter(({ suffix }) => suffix === "Tuple" || suffix === "List")
    .filter(({ context }) => !isTarget(context) && !isParallelValue(context) && !isSyntax(context))
    .map(copy);

function isTarget({ node }: NodeContext): boolean {
  return "ctx" in node && node.ctx !== "Load";
}

function isParallelValue({ node, parent }: NodeContext): boolean {
  const targets = is(node, "Tuple") ? asAssignment(parent?.node)?.targets : undefined;
  return targets?.every((target) => is(target, "Tuple")) ?? false;
}

/** A learner takes these for part of the construct: types to catch or to test, values to format. */
function isSyntax({ node, parent, field, index }: NodeContext): boolean {
  if (!is(node, "Tuple")) return false;
  const around = parent?.node;
  if (is(around, "BinOp")) return around.op === "Mod" && field === "right";
  return (
    field === "exception" || (index === 1 && /^is(instance|subclass)$/.test(calleeOf(around) ?? ""))
  );
}

const PLAIN_FLOATS = new Set<string | undefined>(["-1.0", "-0.0", "0.0", "1.0", "2.0"]);
const COLLECTIONS = new Set(["List", "Tuple", "Set", "Dict"]);

/** `age > 17`, but not `age = 17`. */
export const unnamedNumber: Derivation = (t) =>
  t("magic_number")
    .filter(({ suffix, context }) => !PLAIN_FLOATS.has(suffix) && !isNamed(context))
    .map(bare);

/** Whether a value, or the collection that holds it, goes to a variable or a named parameter. */
function isNamed({ parent, field }: NodeContext): boolean {
  if (!parent) return false;
  if (COLLECTIONS.has(parent.node.type)) return isNamed(parent);
  if (is(parent.node, "arguments") || is(parent.node, "keyword")) return true;
  const targets = field === "value" ? asAssignment(parent.node)?.targets : undefined;
  return targets?.some((target) => !is(target, "Subscript")) ?? false;
}
