/** Lowers the places that also accept `*value`, `name := value` or a `yield`. */
import type { Context, Expression } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { normalName } from "../scanning/tokens.ts";
import type { Fragment } from "./fragment.ts";
import { checkUnpackable } from "./operators.ts";
import { notAssignable } from "./targets.ts";

const BARE_TUPLES = new Set(["expression_list", "pattern_list"]);

/** `value` or `name := value`. */
export function named(fragment: Fragment, shape: Shape): Expression {
  const name = fragment.claim(shape, ":=");
  const value = fragment.expression(shape);
  if (name === undefined) return value;
  const { line } = name;
  const target = { type: "Name", line, endLine: line, id: normalName(name), ctx: "Store" } as const;
  return { type: "NamedExpr", line, endLine: fragment.lines(shape).endLine, target, value };
}

/** `value` or `*value`. */
export function starred(fragment: Fragment, shape: Shape, ctx: Context = "Load"): Expression {
  // A star before a bare tuple belongs to its first element.
  if (BARE_TUPLES.has(shape.type) || !isStarred(fragment, shape)) {
    return fragment.expression(shape, ctx);
  }
  checkUnpackable(fragment, shape);
  return unpacked(fragment, shape, ctx);
}

/** An element of a list, of a set or of a parenthesized tuple. */
export function element(fragment: Fragment, shape: Shape, ctx: Context = "Load"): Expression {
  const isPlain = ctx === "Load" && !isStarred(fragment, shape);
  return isPlain ? named(fragment, shape) : starred(fragment, shape, ctx);
}

/** A positional argument or an index. There, a star takes any expression. */
export function argument(fragment: Fragment, shape: Shape): Expression {
  return isStarred(fragment, shape) ? unpacked(fragment, shape, "Load") : named(fragment, shape);
}

/** What may stand to the right of `=`. */
export function assigned(fragment: Fragment, shape: Shape): Expression {
  if (shape.type !== "yield") return starred(fragment, shape);
  const { line, endLine } = fragment.lines(shape);
  if (fragment.text(shape.first + 1) === "from") {
    return {
      type: "YieldFrom",
      line,
      endLine,
      value: fragment.expression(fragment.child(shape, 0)),
    };
  }
  const [value] = shape.children;
  return { type: "Yield", line, endLine, value: value ? starred(fragment, value) : null };
}

export function isStarred(fragment: Fragment, shape: Shape): boolean {
  return fragment.prefix(shape)?.text === "*";
}

function unpacked(fragment: Fragment, shape: Shape, ctx: Context): Expression {
  const lines = fragment.lines(shape);
  const { line } = fragment.claim(shape, "*") ?? lines;
  const value = fragment.expression(shape, ctx);
  const node = { type: "Starred", line, endLine: lines.endLine, value, ctx } as const;
  return ctx === "Del" ? fragment.refuse(shape, notAssignable(node, ctx)) : node;
}

/** The one expression of a fragment, as a bare tuple if it has commas. */
export function soleExpression(fragment: Fragment, shape: Shape): Shape {
  if (shape.type !== "expression_statement") fragment.unexpected(shape.first);
  const first = fragment.child(shape, 0);
  return first.last === shape.last ? first : { ...shape, type: "expression_list" };
}

export function isBareTuple(shape: Shape): boolean {
  return BARE_TUPLES.has(shape.type);
}
