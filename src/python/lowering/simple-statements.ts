import type { Statement } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { assignment, augmentedAssignment } from "./assignments.ts";
import { assigned, isBareTuple, soleExpression, starred } from "./elements.ts";
import type { Fragment } from "./fragment.ts";
import { importFrom, importNames } from "./imports.ts";

export function simpleStatement(fragment: Fragment, shape: Shape): Statement {
  const { line, endLine } = fragment.lines(shape);
  const [first] = shape.children;
  switch (shape.type) {
    case "expression_statement":
      return expressionStatement(fragment, soleExpression(fragment, shape));
    case "return_statement":
      return { type: "Return", line, endLine, value: first ? starred(fragment, first) : null };
    case "pass_statement":
      return { type: "Pass", line, endLine };
    case "break_statement":
      return { type: "Break", line, endLine };
    case "continue_statement":
      return { type: "Continue", line, endLine };
    case "import_statement":
      return importNames(fragment, shape);
    case "import_from_statement":
      return importFrom(fragment, shape);
    case "global_statement":
      return { type: "Global", line, endLine, names: namesOf(fragment, shape) };
    case "nonlocal_statement":
      return { type: "Nonlocal", line, endLine, names: namesOf(fragment, shape) };
    case "delete_statement":
      return deletion(fragment, shape);
    case "assert_statement":
      return assertion(fragment, shape);
    case "raise_statement":
      return raise(fragment, shape);
    default:
      return fragment.unexpected(shape.first);
  }
}

function expressionStatement(fragment: Fragment, shape: Shape): Statement {
  if (shape.type === "assignment") return assignment(fragment, shape);
  if (shape.type === "augmented_assignment") return augmentedAssignment(fragment, shape);
  const { line, endLine } = fragment.lines(shape);
  return { type: "Expr", line, endLine, value: assigned(fragment, shape) };
}

function namesOf(fragment: Fragment, shape: Shape): string[] {
  return shape.children.map((child) => fragment.name(child));
}

function deletion(fragment: Fragment, shape: Shape): Statement {
  const operand = fragment.child(shape, 0);
  const shapes = isBareTuple(operand) ? operand.children : [operand];
  const targets = shapes.map((target) => starred(fragment, target, "Del"));
  const { line, endLine } = fragment.lines(shape);
  return { type: "Delete", line, endLine, targets };
}

function assertion(fragment: Fragment, shape: Shape): Statement {
  const [, message, extra] = shape.children;
  if (extra) fragment.unexpected(extra.first - 1);
  const test = fragment.expression(fragment.child(shape, 0));
  const { line, endLine } = fragment.lines(shape);
  return { type: "Assert", line, endLine, test, msg: fragment.optional(message) };
}

function raise(fragment: Fragment, shape: Shape): Statement {
  const [exception, cause] = shape.children;
  if (fragment.text(shape.first + 1) === "from") fragment.unexpected(shape.first + 1);
  if (exception && isBareTuple(exception)) {
    fragment.refuse(shape, { key: "oldRaise" });
  }
  const exc = fragment.optional(exception);
  const { line, endLine } = fragment.lines(shape);
  return { type: "Raise", line, endLine, exc, cause: fragment.optional(cause) };
}
