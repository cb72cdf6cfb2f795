import type { Expression, Statement } from "../ast.ts";
import type { Value } from "../explanations/index.ts";
import type { Shape } from "../grammar/shapes.ts";
import { assigned, starred } from "./elements.ts";
import type { Fragment } from "./fragment.ts";
import { BINARY } from "./operators.ts";
import { nounOf } from "./targets.ts";

export function assignment(fragment: Fragment, shape: Shape): Statement {
  const signOf = (link: Shape): string => fragment.text(fragment.child(link, 0).last + 1);
  if (signOf(shape) === ":") return annotatedAssignment(fragment, shape);
  const targets: Expression[] = [];
  let rest = shape;
  for (; rest.type === "assignment" && signOf(rest) === "="; rest = fragment.child(rest, 1)) {
    targets.push(starred(fragment, fragment.child(rest, 0), "Store"));
  }
  const { line, endLine } = fragment.lines(shape);
  return { type: "Assign", line, endLine, targets, value: assigned(fragment, rest) };
}

function annotatedAssignment(fragment: Fragment, shape: Shape): Statement {
  checkOwner(fragment, fragment.child(shape, 0));
  const value = shape.children[2];
  const { line, endLine } = fragment.lines(shape);
  return {
    type: "AnnAssign",
    line,
    endLine,
    target: singleTarget(fragment, shape, { term: "anAnnotation" }),
    annotation: fragment.expression(fragment.child(shape, 1)),
    value: value ? assigned(fragment, value) : null,
  };
}

/** In `(a).b: int`, CPython takes `(a)` for the whole target, and goes no further. */
function checkOwner(fragment: Fragment, target: Shape): void {
  let owner = target;
  while (/^(?:attribute|subscript|call)$/.test(owner.type)) owner = fragment.child(owner, 0);
  if (owner === target || owner.type !== "parenthesized_expression") return;
  while (owner.type === "parenthesized_expression") owner = fragment.child(owner, 0);
  if (fragment.prefix(owner) || !/^(?:identifier|attribute|subscript)$/.test(owner.type)) return;
  fragment.refuse(target, { key: "parenthesisedAnnotated" });
}

export function augmentedAssignment(fragment: Fragment, shape: Shape): Statement {
  const rank = fragment.child(shape, 0).last + 1;
  const sign = fragment.text(rank);
  const { line, endLine } = fragment.lines(shape);
  return {
    type: "AugAssign",
    line,
    endLine,
    target: singleTarget(fragment, shape, { term: "quoted", text: sign }),
    op: BINARY[sign.slice(0, -1)] ?? fragment.unexpected(rank),
    value: assigned(fragment, fragment.child(shape, 1)),
  };
}

function singleTarget(fragment: Fragment, shape: Shape, operation: Value): Expression {
  const target = fragment.expression(fragment.child(shape, 0), "Store");
  if (target.type !== "Tuple" && target.type !== "List") return target;
  return fragment.refuse(shape, {
    key: "severalTargets",
    values: { operation, what: nounOf(target) },
  });
}
