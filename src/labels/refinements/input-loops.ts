import type { Node, NodeOf } from "../../python/ast.ts";
import type { Derivation, Derived, Tables } from "../derivations/derivation.ts";
import { inferMember } from "../inference/infer.ts";
import { lastName } from "../names.ts";
import type { NodeContext } from "../node-contexts.ts";
import { calleeOf, is, numberOf, subtree } from "../syntax.ts";
import { exitsOf } from "./exits.ts";
import { asStep, lastingSteps } from "./steps.ts";
import { assignedPairs, functionAround, loopsAround, mentions } from "./surroundings.ts";

type Test = (node: Node) => boolean;

/** A `while` that reads values until one of them ends it. */
export const inputLoop: Derivation = (t) => {
  if (t("while").length === 0) return [];
  const reads = readsOf(t);
  if (reads.length === 0) return [];
  const calls = new Set(reads.map(({ node }) => node));
  const readsInput: Test = (node) => subtree(node).some((part) => calls.has(part));
  const loops = new Set(reads.flatMap((context) => loopsAround(context, t)));
  return [...loops].flatMap((loop) => {
    const { node } = loop.context;
    const purposes = is(node, "While") ? purposesOf(node, readsInput) : [];
    return purposes.map((purpose): Derived => [loop, purpose]);
  });
};

/** The calls of `input`, of `sys.stdin.readline`, and of the functions that make one. */
function readsOf(t: Tables): NodeContext[] {
  const lines = t("member_call_method").filter(({ suffix, context }) => {
    const { node } = context;
    if (suffix !== "readline" || !is(node, "Call") || !is(node.func, "Attribute")) return false;
    return inferMember(node.func.value, context) === "sys.stdin";
  });
  const direct = [...t("free_call").filter(({ suffix }) => suffix === "input"), ...lines];
  const askers = new Set(direct.map(({ context }) => functionAround(context)?.node));
  const names = t("function").flatMap((it) => (askers.has(it.context.node) ? [it.suffix] : []));
  const indirect = t("internal_free_call").filter(({ suffix }) => names.includes(suffix));
  return [...direct, ...indirect].map(({ context }) => context);
}

function purposesOf(loop: NodeOf<"While">, readsInput: Test): string[] {
  const nodes = subtree(loop);
  const entries = entriesOf(nodes, readsInput);
  const isAnswer: Test = (node) => readsInput(node) || entries.some((it) => mentions(node, it));
  const exits = exitsOf(loop);
  const tests = [loop.test, ...exits.flatMap((exit) => exit.tests)].filter(isAnswer);
  const work = nodes.filter((node) => !exits.some(({ statement }) => statement === node));
  if (onlyAsks(loop, work, isAnswer) && !tests.some(namesSentinel)) {
    return tests.length > 0 || exits.some(({ isTried }) => isTried) ? ["validation"] : [];
  }
  if (tests.length === 0) return [];
  const steps = lastingSteps(loop);
  const counts = steps.some(({ means, values }) => means === "Add" && numberOf(values[0]) === "1");
  return [
    ...(tests.some(hasLiteral) ? ["sentinel"] : []),
    ...(steps.some(({ values }) => values.some(isAnswer)) ? ["accumulation"] : []),
    ...(counts ? ["count"] : []),
  ];
}

/** The variables that are given what the user types, as it is or converted: `n = int(text)`. */
function entriesOf(nodes: readonly Node[], readsInput: Test): Node[] {
  const pairs = nodes.flatMap((node) => {
    if (is(node, "NamedExpr")) return [[node.target, node.value] as const];
    return asStep(node) ? [] : assignedPairs(node);
  });
  const typed = pairs.filter(([, value]) => readsInput(value)).map(([entry]) => entry);
  const converted = pairs.filter(([, value]) => {
    const isConversion = /^(int|float)$/.test(calleeOf(value) ?? "") || isMethodCall(value);
    return isConversion && typed.some((entry) => mentions(value, entry));
  });
  return [...typed, ...converted.map(([entry]) => entry)];
}

function isMethodCall(node: Node): boolean {
  return is(node, "Call") && is(node.func, "Attribute");
}

/** Whether a loop does nothing with its answers but test them, and complain. */
function onlyAsks(loop: NodeOf<"While">, nodes: readonly Node[], isAnswer: Test): boolean {
  const assigned = nodes.flatMap(assignedPairs).map(([target]) => target);
  const showsResult = (node: Node): boolean =>
    is(node, "Expr") && assigned.some((it) => mentions(node, it));
  if (loop.body.some(showsResult)) return false;
  return nodes.every((node) => {
    if (node !== loop && (is(node, "While") || is(node, "For"))) return false;
    if (is(node, "Expr")) return calleeOf(node.value) === "print";
    if (is(node, "AugAssign")) return false;
    return assignedPairs(node).every(([, value]) => !asStep(node) && isAnswer(value));
  });
}

/** `answer == "quit"`, `n != 0`, or an answer that is tested for being empty. */
function namesSentinel(test: Node): boolean {
  if (is(test, "UnaryOp")) return !is(test.operand, "Compare") && namesSentinel(test.operand);
  if (is(test, "Call")) return /^(starts|ends)with$|^strip$/.test(lastName(test.func) ?? "");
  if (!is(test, "Compare")) return is(test, "Name") || is(test, "NamedExpr");
  return test.ops.every((op) => op === "Eq" || op === "NotEq") && hasLiteral(test);
}

/** Whether a test sets an answer against a fixed value, rather than against another variable. */
function hasLiteral(test: Node): boolean {
  if (is(test, "BoolOp")) return test.values.some(hasLiteral);
  if (!is(test, "Compare")) return namesSentinel(test);
  return [test.left, ...test.comparators].some(isFixed);
}

function isFixed(node: Node): boolean {
  if (is(node, "Name")) return node.id === node.id.toUpperCase();
  return is(node, "Constant") || numberOf(node) !== undefined || "elts" in node;
}
