import type { BinaryOperator, Node } from "../../python/ast.ts";
import { asAssignment } from "../assignment.ts";
import { is, operandsOf, same, subtree } from "../syntax.ts";
import { assignedPairs } from "./surroundings.ts";

/** A statement that makes a result grow. */
export interface Step {
  readonly result: Node;
  /** `Add`, or a method, as the labels of updates spell them. */
  readonly means: string;
  readonly values: readonly Node[];
}

/** `total += x`, `total = total + x`, `xs.append(x)` */
export function asStep(node: Node): Step | undefined {
  if (is(node, "AugAssign")) return { result: node.target, means: node.op, values: [node.value] };
  if (is(node, "Call") && is(node.func, "Attribute")) {
    const { value, attr } = node.func;
    const grows = /^(add|append|extend|update)$/.test(attr) && node.args.length > 0;
    return grows ? { result: value, means: attr, values: node.args } : undefined;
  }
  const { targets: [result] = [], value } = asAssignment(node) ?? {};
  if (!result || !is(value, "BinOp")) return undefined;
  const terms = termsOf(value, value.op);
  const values = terms.filter((term) => !same(term, result));
  return values.length < terms.length ? { result, means: value.op, values } : undefined;
}

/** The `a`, `b` and `c` of `a + b + c`. */
export function termsOf(node: Node, operator: BinaryOperator): Node[] {
  const operands = operandsOf(node, operator);
  return operands.length > 0 ? operands.flatMap((operand) => termsOf(operand, operator)) : [node];
}

/** The steps of a loop whose result it does not start afresh at each turn. */
export function lastingSteps(loop: Node): (Step & { readonly statement: Node })[] {
  const nodes = subtree(loop);
  const restarted = nodes
    .flatMap((node) => (asStep(node) ? [] : assignedPairs(node)))
    .map(([target]) => target);
  return nodes.flatMap((statement) => {
    const step = asStep(statement);
    return step && !restarted.some((it) => same(it, step.result)) ? { ...step, statement } : [];
  });
}
