/** Tables of frequencies, and means. */
import type { Node, NodeOf } from "../../python/ast.ts";
import { bare, type Derivation, type Tables } from "../derivations/derivation.ts";
import { inferLatest, inferMember, originOf, variableNamed } from "../inference/infer.ts";
import { typeOf } from "../inference/meaning.ts";
import { lastName } from "../names.ts";
import type { NodeContext } from "../node-contexts.ts";
import type { Row } from "../store.ts";
import { calleeOf, is, nameOf, numberOf, operandsOf, same, subtree } from "../syntax.ts";
import { asStep, termsOf, type Step } from "./steps.ts";
import { assignedPairs, loopsAround, mentions } from "./surroundings.ts";

/** `seen[word] += 1`, `seen[word] = seen.get(word, 0) + 1`, `Counter(words)` */
export const frequencyTable: Derivation = (t) => {
  const entries = [...t("subscript_assignment"), ...t("subscript_augmented_assignment")];
  const counters = [...t("free_call"), ...t("member_call_method")].filter(
    ({ suffix, context }) =>
      suffix === "Counter" &&
      is(context.node, "Call") &&
      context.node.args.length > 0 &&
      inferMember(context.node.func, context) === "collections.Counter",
  );
  const comprehensions = t("comprehension").filter(
    ({ context: { node } }) => is(node, "DictComp") && countsOccurrences(node.value, node.key),
  );
  return [...entries.filter((it) => tallies(it, t)), ...counters, ...comprehensions].map(bare);
};

function tallies({ context }: Row, t: Tables): boolean {
  const statement = is(context.node, "Subscript") ? context.parent?.node : context.node;
  const [entry, value] = (statement && assignedPairs(statement)[0]) ?? [];
  if (!statement || !value || !is(entry, "Subscript") || is(entry.slice, "Constant")) return false;
  if (countsOccurrences(value, entry.slice)) return true;
  const terms = operandsOf(value, "Add");
  const isDefaulted = terms.some(
    (it) => is(it, "Call") && /^(get|setdefault)$/.test(lastName(it.func) ?? ""),
  );
  if (isDefaulted) return terms.some((it) => numberOf(it) === "1");
  const step = asStep(statement);
  return step !== undefined && isIncrement(step) && isTable(entry, context, t);
}

function isIncrement({ means, values }: Step): boolean {
  return means === "Add" && values.length === 1 && numberOf(values[0]) === "1";
}

/** `words.count(word)` */
function countsOccurrences(value: Node, key: Node): boolean {
  if (!is(value, "Call") || !is(value.func, "Attribute") || value.func.attr !== "count")
    return false;
  return value.args.some((it) => mentions(key, it));
}

/** `ages[name] += 1` for each name of `ages` counts nothing, and a list must start with zeros. */
function isTable(
  { value: table, slice: key }: NodeOf<"Subscript">,
  context: NodeContext,
  t: Tables,
): boolean {
  const loops = loopsAround(context, t).map((it) => it.context.node);
  const isOwnKey = loops.some(
    (it) => is(it, "For") && mentions(key, it.target) && mentions(it.iter, table),
  );
  if (isOwnKey || is(table, "Subscript")) return false;
  const type = typeOf(inferLatest(table, context));
  if (type === "list") return subtree(originOf(table, context)).some((it) => numberOf(it) === "0");
  const isTested = t("comparison_operator").some(
    (it) => it.suffix?.endsWith("In") && same(it.context.node, table),
  );
  return isTested || (type === "dict" && loops.length > 0);
}

/** `sum(marks) / len(marks)`, `total / count`, `(a + b + c) / 3`, `statistics.mean(marks)` */
export const mean: Derivation = (t) => {
  const divisions = [...t("binary_operator"), ...t("augmented_assignment")].filter(
    ({ suffix, context }) => (suffix === "Div" || suffix === "FloorDiv") && isMean(context, t),
  );
  const calls = [...t("external_free_call"), ...t("member_call_method")].filter(({ suffix }) =>
    /^f?mean$/.test(suffix ?? ""),
  );
  return [...divisions, ...calls].map(bare);
};

function isMean(context: NodeContext, t: Tables): boolean {
  const { node } = context;
  if (!is(node, "BinOp") && !is(node, "AugAssign")) return false;
  const sides = is(node, "BinOp") ? [node.left, node.right] : [node.target, node.value];
  const [total, divisor] = sides.map(withoutFloat);
  if (!total || !divisor) return false;
  const [sum, size] = [originOf(total, context), originOf(divisor, context)];
  const terms = termsOf(sum, "Add");
  if (terms.length > 1 && String(terms.length) === numberOf(size)?.replace(/\.0$/, "")) {
    // Halfway between two bounds is a midpoint.
    const isMidpoint = terms.length === 2 && (node.op === "FloorDiv" || isInWhile(context, t));
    return (
      !isMidpoint &&
      terms.every((it) => is(it, "Name") || is(it, "Subscript") || is(it, "Attribute"))
    );
  }
  if (!isSum(total, sum, context)) return false;
  if (calleeOf(withoutFloat(size)) === "len") return true;
  return stepsOf(divisor, context).some(isIncrement) || isNumberOfTurns(divisor, t);
}

/** The result of `sum`, or a variable to which other values than constants are added. */
function isSum(total: Node, origin: Node, context: NodeContext): boolean {
  if (is(origin, "Call")) {
    return /^f?sum$/.test(lastName(origin.func) ?? "") && !countsMatches(origin.args[0]);
  }
  return stepsOf(total, context).some(
    ({ means, values }) => means === "Add" && values.some((it) => !is(it, "Constant")),
  );
}

function withoutFloat(node: Node): Node {
  return is(node, "Call") && calleeOf(node) === "float" ? (node.args[0] ?? node) : node;
}

function isInWhile(context: NodeContext, t: Tables): boolean {
  return loopsAround(context, t).some(({ suffix }) => suffix === "while");
}

/** `sum(1 for …)` and `sum(x > 0 for …)` count, so that dividing them gives a proportion. */
function countsMatches(summed: Node | undefined): boolean {
  const term = summed && "elt" in summed ? summed.elt : undefined;
  return is(term, "Constant") || is(term, "Compare");
}

function stepsOf(variable: Node, context: NodeContext): Step[] {
  return (variableNamed(nameOf(variable) ?? "", context) ?? []).flatMap(({ source }): Step[] => {
    if (source.kind === "update") return [asStep(source.node) ?? []].flat();
    const terms = source.kind === "value" ? termsOf(source.value, "Add") : [];
    const values = terms.filter((it) => !same(it, variable));
    return values.length < terms.length ? [{ result: variable, means: "Add", values }] : [];
  });
}

/** The `n` of `for _ in range(n)` or of `while i < n`. */
function isNumberOfTurns(divisor: Node, t: Tables): boolean {
  return t("loop").some(({ context: { node } }) => {
    if (is(node, "While"))
      return is(node.test, "Compare") && same(node.test.comparators[0], divisor);
    if (!is(node, "For") || !is(node.iter, "Call") || calleeOf(node.iter) !== "range") return false;
    const [start, stop = start] = node.iter.args;
    const turns = Number(numberOf(stop)) - (stop === start ? 0 : Number(numberOf(start)));
    return (
      turns === Number(numberOf(divisor)) ||
      (is(divisor, "Name") && !!stop && mentions(stop, divisor))
    );
  });
}
