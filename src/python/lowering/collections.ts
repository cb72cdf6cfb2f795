import type { Context, Expression } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { assigned, element, isStarred, named, starred } from "./elements.ts";
import type { Fragment } from "./fragment.ts";
import { checkUnpackable } from "./operators.ts";

/** A tuple without parentheses. */
export function tuple(fragment: Fragment, shape: Shape, ctx: Context): Expression {
  const elts = shape.children.map((child) => starred(fragment, child, ctx));
  const { line, endLine } = fragment.lines(shape);
  return { type: "Tuple", line, endLine, elts, ctx };
}

/** What parentheses hold when they make no tuple. */
export function grouped({ children, last }: Shape): Shape | undefined {
  return children.length === 1 && children[0]?.last === last - 1 ? children[0] : undefined;
}

export function parenthesized(fragment: Fragment, shape: Shape, ctx: Context): Expression {
  const inner = grouped(shape);
  if (inner === undefined) {
    const { line, endLine } = fragment.lines(shape);
    return { type: "Tuple", line, endLine, elts: elements(fragment, shape, ctx), ctx };
  }
  if (ctx !== "Load" || isStarred(fragment, inner)) return fragment.expression(inner, ctx);
  return inner.type === "yield" ? assigned(fragment, inner) : named(fragment, inner);
}

export function list(fragment: Fragment, shape: Shape, ctx: Context): Expression {
  const { line, endLine } = fragment.lines(shape);
  return { type: "List", line, endLine, elts: elements(fragment, shape, ctx), ctx };
}

export function set(fragment: Fragment, shape: Shape): Expression {
  const { line, endLine } = fragment.lines(shape);
  return { type: "Set", line, endLine, elts: elements(fragment, shape, "Load") };
}

function elements(fragment: Fragment, shape: Shape, ctx: Context): Expression[] {
  return shape.children.map((child) => element(fragment, child, ctx));
}

export function dictionary(fragment: Fragment, shape: Shape): Expression {
  const keys: (Expression | null)[] = [];
  const values: Expression[] = [];
  for (const entry of contents(fragment, shape)) {
    const first = fragment.child(entry, 0);
    const isPair = entry.type === "pair";
    if (!isPair) checkUnpackable(fragment, first);
    keys.push(isPair ? fragment.expression(first) : null);
    values.push(fragment.expression(isPair ? fragment.child(entry, 1) : first));
  }
  const { line, endLine } = fragment.lines(shape);
  return { type: "Dict", line, endLine, keys, values };
}

/** What is between two brackets. The grammar accepts a comma alone in `f(,)` and `{,}`. */
export function contents(fragment: Fragment, shape: Shape): readonly Shape[] {
  if (fragment.text(shape.first + 1) === ",") fragment.unexpected(shape.first + 1);
  return shape.children;
}
