import type { BinaryOperator, ComparisonOperator, Expression, UnaryOperator } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import type { Fragment } from "./fragment.ts";

// prettier-ignore
export const BINARY: Readonly<Record<string, BinaryOperator>> = {
  "+": "Add", "-": "Sub", "*": "Mult", "@": "MatMult", "/": "Div", "//": "FloorDiv", "%": "Mod",
  "**": "Pow", "<<": "LShift", ">>": "RShift", "|": "BitOr", "^": "BitXor", "&": "BitAnd",
};
// prettier-ignore
const COMPARISON: Readonly<Record<string, ComparisonOperator>> = {
  "==": "Eq", "!=": "NotEq", "<": "Lt", "<=": "LtE", ">": "Gt", ">=": "GtE",
  is: "Is", "is not": "IsNot", in: "In", "not in": "NotIn",
};
const UNARY: Readonly<Record<string, UnaryOperator>> = { "+": "UAdd", "-": "USub", "~": "Invert" };

const LOOSER_THAN_OR = new Set(["lambda", "conditional_expression"]);
const LOGICAL = new Set(["boolean_operator", "not_operator", "comparison_operator"]);

/**
 * Refuses a lambda or a conditional where Python needs parentheses around it. The grammar takes any
 * expression there.
 */
export function disjunction(fragment: Fragment, shape: Shape): Expression {
  if (LOOSER_THAN_OR.has(shape.type)) needsParentheses(fragment, shape);
  return fragment.expression(shape);
}

/** In a collection, the operand of `*` or `**` must bind at least as tightly as `|`. */
export function checkUnpackable(fragment: Fragment, shape: Shape): void {
  if (LOOSER_THAN_OR.has(shape.type) || LOGICAL.has(shape.type)) needsParentheses(fragment, shape);
}

function needsParentheses(fragment: Fragment, shape: Shape): never {
  return fragment.refuse(shape, { key: "needsParentheses" });
}

export function unary(fragment: Fragment, shape: Shape): Expression {
  const op = UNARY[fragment.text(shape.first)];
  if (op === undefined) return awaited(fragment, shape);
  const operand = fragment.expression(fragment.child(shape, 0));
  const { line, endLine } = fragment.lines(shape);
  return { type: "UnaryOp", line, endLine, op, operand };
}

/** The grammar binds `await` as loosely as a sign, but `await a ** b` is `(await a) ** b`. */
function awaited(fragment: Fragment, shape: Shape): Expression {
  const operand = fragment.child(shape, 0);
  if (operand.type === "unary_operator") fragment.unexpected(operand.first);
  const { line, endLine } = fragment.lines(shape);
  if (operand.type !== "binary_operator") {
    return { type: "Await", line, endLine, value: fragment.expression(operand) };
  }
  const base = fragment.child(operand, 0);
  const left = awaited(fragment, { ...shape, last: base.last, children: [base] });
  const right = fragment.expression(fragment.child(operand, 1));
  return { type: "BinOp", line, endLine, left, op: "Pow", right };
}

export function negation(fragment: Fragment, shape: Shape): Expression {
  const operand = disjunction(fragment, fragment.child(shape, 0));
  const { line, endLine } = fragment.lines(shape);
  return { type: "UnaryOp", line, endLine, op: "Not", operand };
}

export function binary(fragment: Fragment, shape: Shape): Expression {
  const first = fragment.child(shape, 0);
  const left = fragment.expression(first);
  const op = BINARY[fragment.text(first.last + 1)] ?? fragment.unexpected(first.last + 1);
  const right = fragment.expression(fragment.child(shape, 1));
  const { line, endLine } = fragment.lines(shape);
  return { type: "BinOp", line, endLine, left, op, right };
}

/** The grammar nests `a or b or c` to the left. Python has one node for it. */
export function boolean(fragment: Fragment, shape: Shape): Expression {
  const signOf = (link: Shape): string => fragment.text(fragment.child(link, 0).last + 1);
  const sign = signOf(shape);
  const operands: Shape[] = [];
  let rest = shape;
  for (; rest.type === shape.type && signOf(rest) === sign; rest = fragment.child(rest, 0)) {
    operands.push(fragment.child(rest, 1));
  }
  const values = [rest, ...operands.reverse()].map((operand) => disjunction(fragment, operand));
  const { line, endLine } = fragment.lines(shape);
  return { type: "BoolOp", line, endLine, op: sign === "or" ? "Or" : "And", values };
}

export function comparison(fragment: Fragment, shape: Shape): Expression {
  let previous = fragment.child(shape, 0);
  const left = fragment.expression(previous);
  const ops: ComparisonOperator[] = [];
  const comparators: Expression[] = [];
  for (const operand of shape.children.slice(1)) {
    const rank = previous.last + 1;
    const second = operand.first > rank + 1 ? ` ${fragment.text(rank + 1)}` : "";
    ops.push(COMPARISON[fragment.text(rank) + second] ?? fragment.unexpected(rank));
    comparators.push(fragment.expression(operand));
    previous = operand;
  }
  const { line, endLine } = fragment.lines(shape);
  return { type: "Compare", line, endLine, left, ops, comparators };
}

export function conditional(fragment: Fragment, shape: Shape): Expression {
  const body = disjunction(fragment, fragment.child(shape, 0));
  const test = disjunction(fragment, fragment.child(shape, 1));
  const orelse = fragment.expression(fragment.child(shape, 2));
  const { line, endLine } = fragment.lines(shape);
  return { type: "IfExp", line, endLine, test, body, orelse };
}
