import type { Expression, Node } from "../python/ast.ts";
import { on, type Finding, type Matcher } from "./matcher.ts";
import type { NodeContext } from "./node-contexts.ts";

/** `a = b = value`, or `a: int = value`, which counts wherever a plain assignment does. */
export interface Assignment {
  readonly targets: readonly Expression[];
  readonly value: Expression;
}

export function asAssignment(node: Node | undefined): Assignment | undefined {
  if (node?.type === "Assign") return node;
  if (node?.type !== "AnnAssign" || !node.value) return undefined;
  return { targets: [node.target], value: node.value };
}

/** The same, or an augmented assignment. */
export function asAnyAssignment(node: Node | undefined): Assignment | undefined {
  if (node?.type !== "AugAssign") return asAssignment(node);
  return { targets: [node.target], value: node.value };
}

type Match = (assignment: Assignment, context: NodeContext) => Finding;

export function onAssignment(match: Match): Matcher {
  return on(["Assign", "AnnAssign"], (node, context) => {
    const assignment = asAssignment(node);
    return assignment && match(assignment, context);
  });
}

export function onAnyAssignment(match: Match): Matcher {
  return on(["Assign", "AnnAssign", "AugAssign"], (node, context) => {
    const assignment = asAnyAssignment(node);
    return assignment && match(assignment, context);
  });
}

/** Whether a node is the operand of a statement or an expression, assignments aside. */
export function isUnassignedValue({ field, parent }: NodeContext): boolean {
  return field === "value" && !asAnyAssignment(parent?.node);
}
