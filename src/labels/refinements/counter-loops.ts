/** The patterns of a `while` that a counter drives, as a `for` would be. */
import type { Node, NodeOf } from "../../python/ast.ts";
import { within, type Derivation, type Derived, type Tables } from "../derivations/derivation.ts";
import { originOf } from "../inference/infer.ts";
import type { NodeContext } from "../node-contexts.ts";
import { isHinted } from "../rows.ts";
import type { Row } from "../store.ts";
import { calleeOf, is, numberOf, same, scalarOf, subtree } from "../syntax.ts";
import { fillsDictionary, kindOf, KINDS } from "./accumulations.ts";
import { exitsOf } from "./exits.ts";
import { asStep, lastingSteps, type Step } from "./steps.ts";
import { assignedPairs, loopsAround, mentions } from "./surroundings.ts";

const knownCounters = new WeakMap<Node, Node[]>();

/** The variables that a `while` both tests and moves by arithmetic: `i += 1`, `n //= 10`. */
export function countersOf({ context: { node: loop } }: Row): Node[] {
  if (!is(loop, "While")) return [];
  const counters = knownCounters.get(loop) ?? findCounters(loop);
  knownCounters.set(loop, counters);
  return counters;
}

function findCounters(loop: NodeOf<"While">): Node[] {
  const isEndless = scalarOf(loop.test) !== undefined;
  const tests = isEndless ? exitsOf(loop).flatMap((exit) => exit.tests) : [loop.test];
  return subtree(loop)
    .flatMap((node) => (is(node, "Call") ? [] : (asStep(node)?.result ?? [])))
    .filter((result) => is(result, "Name") && tests.some((test) => testsValue(test, result)));
}

/** `len(queue) > 0` tests a collection, which is no counter. */
function testsValue(test: Node, variable: Node): boolean {
  const measures = (node: Node): boolean =>
    is(node, "Call") &&
    /^(all|any|len)$/.test(calleeOf(node) ?? "") &&
    same(node.args[0], variable);
  return mentions(test, variable) && !subtree(test).some(measures);
}

/** What such a loop builds, in the words of `accumulation`. */
export const whileAccumulation: Derivation = (t) =>
  t("while").flatMap((loop): Derived[] => {
    if (countersOf(loop).length === 0) return [];
    const isOwn = ({ context }: Row): boolean => loopsAround(context, t)[0]?.node === loop.node;
    const lasting = new Set(lastingSteps(loop.context.node).map(({ statement }) => statement));
    const kinds = ["augmented_assignment", "assignment", "member_call_method"]
      .flatMap((prefix) => within(loop, t(prefix)))
      .filter((row) => lasting.has(row.context.node) && isOwn(row))
      .flatMap(({ context }) => builtBy(context, loop.context.node) ?? []);
    const entries = within(loop, t("key_access")).filter(isOwn);
    if (entries.some(({ context }) => fillsDictionary(context))) kinds.push("dictionary");
    return kinds.map((kind) => [loop, kind]);
  });

function builtBy(context: NodeContext, loop: Node): string | undefined {
  const step = asStep(context.node);
  if (!step || is(step.result, "Subscript")) return undefined;
  const kind = KINDS[step.means] ?? kindOf(step, context);
  if (kind !== "sum" && kind !== "product") return kind;
  // With the same value at each turn, `x += 10` is a move. A product that starts at 1 is a power.
  const isPower = kind === "product" && isPowerStep(step, context, loop);
  const grows = isPower || step.values.some((value) => varies(value, loop));
  return grows && !isIndex(step.result, loop) ? kind : undefined;
}

function isPowerStep({ result, values }: Step, context: NodeContext, loop: Node): boolean {
  if (is(loop, "While") && mentions(loop.test, result)) return false;
  return numberOf(originOf(result, context)) === "1" && values.every((it) => is(it, "Name"));
}

/** Whether a value may differ from one turn of a loop to the next. */
export function varies(value: Node, loop: Node): boolean {
  if (is(value, "Constant")) return false;
  const changed = subtree(loop).flatMap((node) =>
    is(node, "For") ? subtree(node.target) : assignedPairs(node).map(([target]) => target),
  );
  return subtree(value).some((it) => is(it, "Call") || changed.some((other) => same(it, other)));
}

function isIndex(variable: Node, loop: Node): boolean {
  return subtree(loop).some((it) => is(it, "Subscript") && mentions(it.slice, variable));
}

/** What a `while` counts: its `states`, or the `elements` that a counter leads it through. */
export const turnCount: Derivation = (t) => {
  if (t("while").length === 0) return [];
  const counts = (prefix: string, ending: string): Derived[] =>
    t(prefix).flatMap((loop): Derived[] => {
      const counted = isHinted(loop) ? "states" : countedBy(loop, t);
      return counted ? [[loop, counted + ending]] : [];
    });
  const commuted = t("commuted_count").flatMap((loop): Derived[] => {
    const [keyword, some] = loop.suffix?.split(":") ?? [];
    const names = keyword === "while" ? within(loop, t("commuted_increment")) : [];
    const counted = names.flatMap(({ suffix }) => countedBy({ ...loop, suffix }, t) ?? []);
    return counted.map((it) => [loop, some ? `${it}:some` : it]);
  });
  return [...counts("count_states", ""), ...counts("count_some_states", ":some"), ...commuted];
};

/** Nothing, if the variable that the suffix names only leads the loop along. */
function countedBy(loop: Row, t: Tables): "states" | "elements" | undefined {
  const increment = [
    ...within(loop, t("increment")),
    ...within(loop, t("commuted_increment")),
  ].find(({ suffix }) => suffix === loop.suffix);
  const variable = increment && asStep(increment.context.node)?.result;
  if (!variable) return "states";
  if (is(variable, "Subscript") || isIndex(variable, loop.context.node)) return undefined;
  const [inner = loop] = loopsAround(increment.context, t);
  const counters = countersOf(inner);
  const isConditional = increment.context.parent !== inner.context;
  if (counters.some((it) => same(it, variable))) {
    // `while found < 10` counts what passes a test, but `while i < 10` counts nothing.
    return isConditional && !isEveryBranchStepping(increment.context) ? "states" : undefined;
  }
  if (!isConditional) return feedsOthers(variable, inner) ? undefined : "states";
  return counters.some((it) => movesSteadily(it, inner)) ? "elements" : "states";
}

/** `if n % d == 0: n //= d` … `else: d += 1`: each branch moves the loop on, and none counts. */
function isEveryBranchStepping({ parent }: NodeContext): boolean {
  return is(parent?.node, "If") && parent.node.orelse.length > 0;
}

/** In `total += term` then `term += 1`, the second variable gives the terms. */
function feedsOthers(variable: Node, { context: { node } }: Row): boolean {
  return subtree(node).some(
    (it) => !is(it, "Call") && asStep(it)?.values.some((value) => mentions(value, variable)),
  );
}

function movesSteadily(counter: Node, { context: { node } }: Row): boolean {
  const steps = is(node, "While") ? node.body.flatMap((it) => asStep(it) ?? []) : [];
  return steps.some(({ result, means }) => same(result, counter) && /^(Add|Sub)$/.test(means));
}
