import type { Node } from "../../python/ast.ts";
import { infer, inferLatest } from "../inference/infer.ts";
import type { ValueType } from "../inference/value-type.ts";
import { typeOf } from "../inference/meaning.ts";
import type { NodeContext } from "../node-contexts.ts";
import type { LabelStore, Row } from "../store.ts";
import { calleeOf, is, operandsOf } from "../syntax.ts";
import { isHinted, linesOf, rowsOf } from "../rows.ts";

/** For each operator: the label of its arithmetic reading, that reading, and its other one. */
const OPERATORS = [
  ["Add", "addition_operator", "addition", "concatenation"],
  ["Mult", "multiplication_operator", "multiplication", "replication"],
  ["Mod", "modulo_operator", "modulo", "format"],
] as const;

/** As `concatenation_operator` spells them. */
const SEQUENCES: Partial<Record<ValueType, string>> = {
  string: "Str",
  bytes: "Bytes",
  list: "List",
  tuple: "Tuple",
};

/** For each operator that sets have too: what it does to numbers, and to sets. */
const SET_OPERATORS = new Map<string | undefined, readonly [string, string]>([
  ["Sub", ["subtraction", "difference"]],
  ["BitAnd", ["bitwise:and", "intersection"]],
  ["BitOr", ["bitwise:or", "union"]],
  ["BitXor", ["bitwise:xor", "symmetric_difference"]],
]);

/** Each `+`, `*` and `%` that no literal explains gives an `operation`, as do `-`, `&`, `|` and `^`. */
export function refineOperations(store: LabelStore): void {
  const add = (suffix: string, { start, end, context }: Row): void => {
    store.add("operation", suffix, start, end, context);
  };
  const updates = unexplainedUpdates(store);
  for (const [operator, prefix, arithmetic, other] of OPERATORS) {
    const rows = rowsOf(store, prefix);
    const hintedLines = linesOf(rows.filter(isHinted));
    const sequenceOf = ({ context, start }: Row): string | undefined => {
      const type = hintedLines.has(start) ? undefined : typeOf(infer(context.node, context));
      return type && SEQUENCES[type];
    };
    for (const row of rows) {
      const sequence = sequenceOf(row);
      add(sequence ? `${other}:${sequence}` : arithmetic, row);
    }
    for (const row of updates) {
      const sequence = row.suffix === operator && sequenceOf(row);
      if (sequence) add(`${other}:${sequence}`, row);
    }
  }
  for (const row of hiddenAdditions(store)) add("addition", row);
  for (const row of [...rowsOf(store, "binary_operator"), ...updates]) {
    const operation = setOperation(row);
    if (operation) add(operation, row);
  }
}

function setOperation(row: Row): string | undefined {
  const [onNumbers, onSets] = SET_OPERATORS.get(row.suffix) ?? [];
  if (!onNumbers || isHinted(row)) return onNumbers;
  const { context } = row;
  const { node } = context;
  const operands = is(node, "BinOp") ? [node.left, node.right] : [];
  if (operands.some((it) => is(it, "Constant")))
    return isTypeUnion(context) ? undefined : onNumbers;
  const types = (operands.length > 0 ? operands : [node]).map((it) =>
    typeOf(inferLatest(it, context)),
  );
  if (types.includes("set") || operands.some(isKeyView)) return `set:${onSets}`;
  if (row.suffix === "BitOr" && types.includes("dict")) return "merge";
  return is(node, "BinOp") && !isTypeUnion(context) ? onNumbers : undefined;
}

/** In `isinstance(x, int | float)`, the bar only lists types. */
function isTypeUnion({ parent, index }: NodeContext): boolean {
  if (is(parent?.node, "BinOp")) return isTypeUnion(parent);
  return index === 1 && calleeOf(parent?.node) === "isinstance";
}

function isKeyView(node: Node): boolean {
  return is(node, "Call") && is(node.func, "Attribute") && /^(items|keys)$/.test(node.func.attr);
}

/** The augmented assignments for which neither a literal nor a hint has spoken. */
function unexplainedUpdates(store: LabelStore): Row[] {
  const prefixes = ["concatenation_operator", "replication_operator"];
  const explained = linesOf(prefixes.flatMap((prefix) => rowsOf(store, prefix)));
  return rowsOf(store, "augmented_assignment").filter(({ start }) => !explained.has(start));
}

/** `addition_operator` skips the whole line of a concatenation, as in `"No. " + str(i + 1)`. */
function hiddenAdditions(store: LabelStore): Row[] {
  const concatenations = rowsOf(store, "concatenation_operator");
  if (concatenations.length === 0) return [];
  const lines = linesOf(concatenations);
  for (const { start } of concatenations.filter(isHinted)) lines.delete(start);
  return rowsOf(store, "binary_operator").filter(({ context, start }) => {
    const operands = lines.has(start) ? operandsOf(context.node, "Add") : [];
    return operands.some((operand) => /^(int|float)$/.test(typeOf(infer(operand, context)) ?? ""));
  });
}
