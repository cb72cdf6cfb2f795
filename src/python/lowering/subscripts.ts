import type { Context, Expression } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { argument } from "./elements.ts";
import type { Fragment } from "./fragment.ts";

export function attribute(fragment: Fragment, shape: Shape, ctx: Context): Expression {
  const value = fragment.expression(fragment.child(shape, 0));
  const attr = fragment.name(fragment.child(shape, 1));
  const { line, endLine } = fragment.lines(shape);
  return { type: "Attribute", line, endLine, value, attr, ctx };
}

export function subscript(fragment: Fragment, shape: Shape, ctx: Context): Expression {
  const value = fragment.expression(fragment.child(shape, 0));
  const { line, endLine } = fragment.lines(shape);
  return { type: "Subscript", line, endLine, value, slice: index(fragment, shape), ctx };
}

function index(fragment: Fragment, shape: Shape): Expression {
  const elts = shape.children
    .slice(1)
    .map((child) => (child.type === "slice" ? slice(fragment, child) : argument(fragment, child)));
  const inside = { ...fragment.child(shape, 1), last: shape.last - 1 };
  const [first] = elts;
  const hasComma = fragment.child(shape, 1).last < inside.last;
  if (first && !hasComma && first.type !== "Starred") return first;
  const { line: opening, endLine } = fragment.lines(inside);
  const line = Math.min(opening, first?.line ?? opening);
  return { type: "Tuple", line, endLine, elts, ctx: "Load" };
}

function slice(fragment: Fragment, shape: Shape): Expression {
  const bounds: Expression[] = [];
  let colons = 0;
  let next = shape.first;
  for (const bound of shape.children) {
    colons += bound.first - next;
    bounds[colons] = fragment.expression(bound);
    next = bound.last + 1;
  }
  const [lower = null, upper = null, step = null] = bounds;
  const { line, endLine } = fragment.lines(shape);
  return { type: "Slice", line, endLine, lower, upper, step };
}
