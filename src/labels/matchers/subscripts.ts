import type { Node } from "../../python/ast.ts";
import { at, on, type Matcher } from "../matcher.ts";
import { is, nameOf, numberOf } from "../syntax.ts";

/** A name or a number as it is written, and `_` for anything longer. */
function summarize(node: Node): string {
  return nameOf(node) ?? numberOf(node) ?? "_";
}

export const index = on("Subscript", ({ slice }) => !is(slice, "Slice") && summarize(slice));

/** `grid[i][j]` */
export const nestedIndex = on("Subscript", ({ value }) => is(value, "Subscript"));

/** `xs[i + 1]` */
export const indexArithmetic = on("Subscript", ({ slice }) => is(slice, "BinOp") && at(slice));

function isNegatedExpression(node: Node): boolean {
  return is(node, "UnaryOp") && node.op === "USub" && numberOf(node) === undefined;
}

/** `xs[-1]`, `xs[-i]`, `xs[-i - 1]`, `xs[~i]` */
export const negativeIndex = on("Subscript", ({ slice }) => {
  const number = numberOf(slice);
  if (number !== undefined) return number.startsWith("-") && at(slice, number);
  const isComplement = is(slice, "UnaryOp") && slice.op === "Invert";
  const leading = is(slice, "BinOp") ? slice.left : slice;
  return (isComplement || isNegatedExpression(leading)) && at(slice);
});

function sliceBound(bound: "lower" | "upper" | "step"): Matcher {
  return on("Subscript", ({ slice }) => {
    if (!is(slice, "Slice")) return;
    const value = slice[bound];
    return value ? summarize(value) : "";
  });
}

export const sliceLower = sliceBound("lower");
export const sliceUpper = sliceBound("upper");
export const sliceStep = sliceBound("step");
