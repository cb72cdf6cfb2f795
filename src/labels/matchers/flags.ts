import type { Node, NodeOf } from "../../python/ast.ts";
import { asAnyAssignment, asAssignment } from "../assignment.ts";
import { following, FOR_LOOPS, on, over } from "../matcher.ts";
import type { NodeContext } from "../node-contexts.ts";
import { is, nameOf, scalarOf, subtree } from "../syntax.ts";

interface Setting {
  readonly flag: string;
  readonly value: boolean;
}

/** How far above its loop a flag may be initialized, in statements. */
const REACH = [1, 2, 3, 4];

/** `found = True` */
function asSetting(node: Node | undefined): Setting | undefined {
  const { targets = [], value } = asAssignment(node) ?? {};
  const [flag, scalar] = [nameOf(targets[0]), scalarOf(value)];
  if (flag === undefined || (scalar !== "True" && scalar !== "False")) return undefined;
  return { flag, value: scalar === "True" };
}

/** `if …: found = True`, and at most a `break` besides. */
function asVerdict(node: Node): Setting | undefined {
  if (!is(node, "If")) return undefined;
  const [first, second] = node.body;
  return !second || is(second, "Break") ? asSetting(first) : undefined;
}

function assigns(node: Node | undefined, flag: string): boolean {
  return asAnyAssignment(node)?.targets.some((target) => nameOf(target) === flag) ?? false;
}

function mentions(node: Node, flag: string): number {
  return subtree(node).filter((part) => nameOf(part) === flag).length;
}

/** A `while` on the flag alone waits for a state, and runs through no collection. */
function isBoundedSearch({ test }: NodeOf<"While">, flag: string): boolean {
  return is(test, "BoolOp") && mentions(test, flag) > 0;
}

function isControlledBy(
  loop: NodeOf<"For" | "AsyncFor" | "While">,
  verdict: Setting,
  context: NodeContext,
): boolean {
  const { flag, value } = verdict;
  const above = REACH.map((distance) => following(context, -distance));
  const initial = asSetting(above.find((statement) => assigns(statement, flag)));
  if (initial?.value !== !value || (is(loop, "While") && !isBoundedSearch(loop, flag)))
    return false;
  return loop.body.reduce((count, statement) => count + mentions(statement, flag), 0) === 1;
}

/** `return not found` turns "some element fails" into "all elements pass". */
function isReturnedNegated(flag: string, context: NodeContext): boolean {
  const next = following(context);
  const parts = is(next, "Return") ? subtree(next) : [];
  return parts.some(
    (part) => is(part, "UnaryOp") && part.op === "Not" && nameOf(part.operand) === flag,
  );
}

export const flagQuantification = on([...FOR_LOOPS, "While"], (loop, context) => {
  return loop.body.map(asVerdict).map((verdict) => {
    if (!verdict || !isControlledBy(loop, verdict, context)) return undefined;
    return over(loop, verdict.value === isReturnedNegated(verdict.flag, context) ? "all" : "some");
  });
});
