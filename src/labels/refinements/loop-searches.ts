/** The searches that Paroxython's labels find only on the variable of a `for`. */
import type { Node, NodeOf } from "../../python/ast.ts";
import { onNode, within, type Derivation, type Derived } from "../derivations/derivation.ts";
import type { Row } from "../store.ts";
import { is, same, scalarOf, subtree } from "../syntax.ts";
import { countersOf, varies } from "./counter-loops.ts";
import { assignedPairs, loopsAround, mentions } from "./surroundings.ts";

/** A loop that keeps the best value so far, or a `while` that returns the first that passes a test. */
export const loopSearch: Derivation = (t) =>
  t("loop").flatMap((loop): Derived[] => {
    const tests = within(loop, t("if")).flatMap(({ context }) => {
      const { node } = context;
      return is(node, "If") && mayKeepOrReturn(node) && loopsAround(context, t)[0] === loop
        ? [node]
        : [];
    });
    if (tests.length === 0) return [];
    const isFound = ["find_best_element", "find_best_element_index_unpythonic"].some(
      (prefix) => onNode(loop.node, t(prefix)).length > 0,
    );
    const counters = countersOf(loop);
    return tests
      .flatMap(withElifs)
      .flatMap((test) => [
        isFound ? undefined : bestKept(test, loop),
        firstReturned(test, counters),
      ])
      .flatMap((search): Derived[] => (search ? [[loop, search]] : []));
  });

function mayKeepOrReturn(test: NodeOf<"If">): boolean {
  return withElifs(test).some(({ body }) =>
    body.some((it) => is(it, "Assign") || is(it, "Return")),
  );
}

function withElifs(test: NodeOf<"If">): NodeOf<"If">[] {
  const [next, other] = test.orelse;
  return is(next, "If") && !other ? [test, ...withElifs(next)] : [test];
}

/** `if n > most: most = n`, `if xs[i] < xs[least]: least = i` */
function bestKept({ test, body }: NodeOf<"If">, { context }: Row): string | undefined {
  const pairs = body.flatMap((statement) =>
    is(statement, "Assign") ? assignedPairs(statement) : [],
  );
  if (pairs.length === 0) return undefined;
  const loop = context.node;
  for (const comparison of is(test, "BoolOp") ? test.values : [test]) {
    if (!is(comparison, "Compare") || !/^[GL]tE?$/.test(comparison.ops.join())) continue;
    const sides = [comparison.left, ...comparison.comparators];
    for (const [champion, challenger] of pairs) {
      // The variable of a `for` is left to `find_best_element`, which a hint may have deleted.
      const isPlain = is(loop, "For") && same(loop.target, challenger);
      const isDuel = [champion, challenger].every((it) => sides.some((side) => same(side, it)));
      if (isDuel && !isPlain && isChampion(champion, challenger, loop)) return "best";
      if (areRanks(sides, champion, challenger) && isChampion(champion, challenger, loop)) {
        return "best:index";
      }
    }
  }
  return undefined;
}

/** Whether two variables are the indexes of two items of one sequence. */
function areRanks([a, b]: readonly Node[], ...indexes: Node[]): boolean {
  if (!is(a, "Subscript") || !is(b, "Subscript") || !same(a.value, b.value)) return false;
  return indexes.every((index) => same(a.slice, index) || same(b.slice, index));
}

/** A champion changes only to become the challenger, unlike the `x` of `if x > edge: x = edge`. */
function isChampion(champion: Node, challenger: Node, loop: Node): boolean {
  const crownings = subtree(loop)
    .flatMap(assignedPairs)
    .filter(([target]) => same(target, champion));
  return (
    !is(champion, "Subscript") &&
    !(is(loop, "For") && mentions(loop.target, champion)) &&
    varies(challenger, loop) &&
    crownings.every(([, value]) => same(value, challenger))
  );
}

function firstReturned({ test, body, orelse }: NodeOf<"If">, counters: Node[]): string | undefined {
  const last = body.at(-1);
  const value = is(last, "Return") ? last.value : undefined;
  const tested = counters.filter((it) => mentions(test, it));
  // Several branches make a binary search or a merge, and a test of the counter alone ends the loop.
  if (!value || orelse.length > 0 || tested.length === 0 || isBound(test, tested)) return undefined;
  if (scalarOf(value) === "True") return "some";
  if (scalarOf(value) === "False") return "all";
  const index = is(value, "Subscript") ? value.slice : value;
  if (!tested.some((it) => same(it, index))) return undefined;
  const isIndex = index === value && subtree(test).some((it) => is(it, "Subscript"));
  return isIndex ? "first:index" : "first";
}

function isBound(test: Node, counters: readonly Node[]): boolean {
  return is(test, "Compare") && counters.some((it) => same(it, test.left));
}
