import type { Expression, Node } from "../python/ast.ts";
import { on, type Finding, type Matcher } from "./matcher.ts";
import type { Site } from "./sites.ts";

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

type Match = (assignment: Assignment, site: Site) => Finding;

export function onAssignment(match: Match): Matcher {
  return on(["Assign", "AnnAssign"], (node, site) => {
    const assignment = asAssignment(node);
    return assignment && match(assignment, site);
  });
}

export function onAnyAssignment(match: Match): Matcher {
  return on(["Assign", "AnnAssign", "AugAssign"], (node, site) => {
    const assignment = asAnyAssignment(node);
    return assignment && match(assignment, site);
  });
}

/** Whether a node is the operand of a statement or an expression, assignments aside. */
export function isUnassignedValue({ field, parent }: Site): boolean {
  return field === "value" && !asAnyAssignment(parent?.node);
}
