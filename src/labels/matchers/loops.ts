import type { Node, NodeOf } from "../../python/ast.ts";
import { at, FOR_LOOPS, on, over, overBlock } from "../matcher.ts";
import { argumentsOf, calleeOf, is, itemsOf, same, scalarOf, subtree } from "../syntax.ts";

type ForLoop = NodeOf<"For" | "AsyncFor">;

function namesIn(target: Node): NodeOf<"Name">[] {
  return subtree(target).filter((node) => is(node, "Name"));
}

/** One label for each variable of the loop. */
export const for_ = on(FOR_LOOPS, (loop) => namesIn(loop.target).map(({ id }) => over(loop, id)));

export const while_ = on("While", (loop) => over(loop));

export const break_ = on("Break", () => true);

export const loopElse = on([...FOR_LOOPS, "While"], ({ orelse }) => overBlock(orelse));

export const iterationVariable = on([...FOR_LOOPS, "comprehension"], ({ target }) => {
  return namesIn(target).map((name) => at(name, name.id));
});

/** `for x in xs` */
export const forEach = on(FOR_LOOPS, (loop) => {
  return is(loop.iter, "Name") && namesIn(loop.target).map(({ id }) => over(loop, id));
});

/** `for i, x in enumerate(xs)` */
export const forIndexesElements = on(FOR_LOOPS, (loop) => {
  const [index] = itemsOf(loop.target);
  return calleeOf(loop.iter) === "enumerate" && is(index, "Name") && over(loop, index.id);
});

/** `for i in range(len(xs))` */
export const forIndexes = on(FOR_LOOPS, (loop) => {
  const bounds = argumentsOf(loop.iter, "range")?.slice(0, 2);
  const usesLength = bounds?.some((bound) => calleeOf(bound) === "len");
  return usesLength && is(loop.target, "Name") && over(loop, loop.target.id);
});

function innerIterables({ body }: ForLoop): Node[] {
  return body.filter((node) => is(node, "For") || is(node, "AsyncFor")).map(({ iter }) => iter);
}

function mentions(node: Node | undefined, part: Node): boolean {
  return node !== undefined && subtree(node).some((candidate) => same(candidate, part));
}

/** `for i in range(n)` around `for j in range(i)` or `for j in range(i, n)` */
export const triangularNestedFor = on(FOR_LOOPS, (loop) => {
  const [size, extra] = argumentsOf(loop.iter, "range") ?? [];
  if (!size || extra || !is(loop.target, "Name")) return;
  const isTriangular = innerIterables(loop).some((iterable) => {
    const [first, stop, step] = argumentsOf(iterable, "range") ?? [];
    return !step && mentions(first, loop.target) && (!stop || mentions(stop, size));
  });
  return isTriangular && over(loop);
});

/** `for a in xs` around `for b in xs` */
export const squareNestedFor = on(FOR_LOOPS, (loop) => {
  return innerIterables(loop).some((iterable) => same(iterable, loop.iter)) && over(loop);
});

export const infiniteWhile = on("While", (loop) => {
  const test = scalarOf(loop.test);
  return (test === "True" || test === "1") && over(loop);
});
