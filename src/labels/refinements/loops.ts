import type { Node } from "../../python/ast.ts";
import { bare, onNode, type Derivation } from "../derivations/derivation.ts";
import { lastName } from "../names.ts";
import { is } from "../syntax.ts";
import { loopsAround } from "./surroundings.ts";

/** `for word in line.split()` */
export const forEachOfExpression: Derivation = (t) =>
  t("loop")
    .filter(({ context: { node } }) => {
      return "iter" in node && !is(node.iter, "Name") && !isCounting(node.iter);
    })
    .filter(({ node }) => onNode(node, t("for_indexes_elements")).length === 0)
    .map(bare);

/** `range(n)`, `reversed(range(n))`, `itertools.count()` */
function isCounting(iterable: Node | undefined): boolean {
  if (!is(iterable, "Call")) return false;
  const { func, args } = iterable;
  const isWrapper = is(func, "Name") && args.length === 1;
  return (
    /^(a?range|count|xrange)$/.test(lastName(func) ?? "") || (isWrapper && isCounting(args[0]))
  );
}

/** `for name, age in pairs`, on each variable. */
export const unpackedIteration: Derivation = (t) =>
  t("iteration_variable")
    .filter(({ context }) => context.field === "elts")
    .map(bare);

/** A `for` or a `while` in the body of another, in the same function. */
export const nestedLoop: Derivation = (t) =>
  t("loop")
    .filter(({ context }) =>
      loopsAround(context, t).some(({ context: { node } }) => {
        return "orelse" in node && context.node.line < firstLineOf(node.orelse);
      }),
    )
    .map(bare);

function firstLineOf(block: Node | readonly Node[]): number {
  return [block].flat()[0]?.line ?? Infinity;
}
