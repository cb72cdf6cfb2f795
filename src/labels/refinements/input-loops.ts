import type { Node, NodeOf } from "../../python/ast.ts";
import type { Derivation, Derived } from "../derivations/derivation.ts";
import { calleeOf, is, numberOf, subtree } from "../syntax.ts";
import { asStep } from "./steps.ts";
import { assignedPairs, loopsAround, mentions } from "./surroundings.ts";

/** A `while` that reads values until one of them ends it. */
export const inputLoop: Derivation = (t) => {
  if (t("while").length === 0) return [];
  const reads = t("free_call").filter(({ suffix }) => suffix === "input");
  const loops = new Set(reads.flatMap(({ context }) => loopsAround(context, t)));
  return [...loops].flatMap((loop) => {
    const { node } = loop.context;
    return is(node, "While") ? purposesOf(node).map((purpose): Derived => [loop, purpose]) : [];
  });
};

function purposesOf(loop: NodeOf<"While">): string[] {
  const nodes = subtree(loop);
  const entries = nodes.flatMap(entriesOf);
  const usesEntry = (node: Node): boolean => entries.some((entry) => mentions(node, entry));
  const exits = exitsOf(loop.body);
  const tests = [loop.test, ...exits.flatMap((exit) => exit.tests)].filter(
    (test) => usesEntry(test) || readsInput(test),
  );
  const steps = nodes.flatMap((node) => asStep(node) ?? []);
  if (onlyAsks(loop, nodes, usesEntry) && !tests.some(namesSentinel)) {
    return tests.length > 0 || exits.some(({ isTried }) => isTried) ? ["validation"] : [];
  }
  if (tests.length === 0) return [];
  const counts = steps.some(({ means, values }) => means === "Add" && numberOf(values[0]) === "1");
  const accumulates = steps.some(({ values }) =>
    values.some((it) => usesEntry(it) || readsInput(it)),
  );
  const hasSentinel = tests.some(hasLiteral);
  return [
    ...(hasSentinel ? ["sentinel"] : []),
    ...(accumulates ? ["accumulation"] : []),
    ...(counts ? ["count"] : []),
  ];
}

function readsInput(node: Node): boolean {
  return subtree(node).some((part) => calleeOf(part) === "input");
}

/** The variables that a node gives what the user types. */
function entriesOf(node: Node): Node[] {
  const pairs = is(node, "NamedExpr") ? [[node.target, node.value] as const] : assignedPairs(node);
  return pairs.filter(([, value]) => !is(node, "AugAssign") && readsInput(value)).map(([to]) => to);
}

/** A way out of the loop, with the conditions that lead to it. */
interface Exit {
  readonly tests: readonly Node[];
  /** Whether it is in a `try`, which a faulty answer leaves before. */
  readonly isTried: boolean;
}

function exitsOf(block: readonly Node[], way: Exit = { tests: [], isTried: false }): Exit[] {
  return block.flatMap((node) => {
    if (is(node, "Break") || is(node, "Return")) return [way];
    if (is(node, "Try")) return exitsOf([...node.body, ...node.orelse], { ...way, isTried: true });
    if (!is(node, "If")) return [];
    return exitsOf([...node.body, ...node.orelse], { ...way, tests: [...way.tests, node.test] });
  });
}

/** Whether a loop does nothing with its answers but test them, and complain. */
function onlyAsks(
  loop: NodeOf<"While">,
  nodes: readonly Node[],
  usesEntry: (node: Node) => boolean,
): boolean {
  const assigned = nodes.flatMap(assignedPairs).map(([target]) => target);
  const showsResult = (node: Node): boolean =>
    is(node, "Expr") && assigned.some((it) => mentions(node, it));
  if (loop.body.some(showsResult)) return false;
  return nodes.every((node) => {
    if (node !== loop && (is(node, "While") || is(node, "For"))) return false;
    if (is(node, "Expr")) return calleeOf(node.value) === "print";
    if (is(node, "AugAssign")) return false;
    return assignedPairs(node).every(
      ([, value]) => !asStep(node) && (readsInput(value) || usesEntry(value)),
    );
  });
}

/** `answer == "quit"`, `n != 0`, or an answer that is tested for being empty. */
function namesSentinel(test: Node): boolean {
  if (is(test, "UnaryOp")) return is(test.operand, "Name");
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
