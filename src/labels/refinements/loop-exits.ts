import type { Node, NodeOf } from "../../python/ast.ts";
import { onNode, within, type Derivation, type Derived } from "../derivations/derivation.ts";
import { variableNamed } from "../inference/infer.ts";
import { lastName } from "../names.ts";
import type { NodeContext } from "../node-contexts.ts";
import { isHinted } from "../rows.ts";
import type { Row } from "../store.ts";
import { is, itemsOf } from "../syntax.ts";
import { functionAround } from "./surroundings.ts";

/** The parents of built-in exceptions, where that is not `Exception`. */
const PARENTS = new Map(
  Object.entries({
    ArithmeticError: "FloatingPointError OverflowError ZeroDivisionError",
    BaseException: "Exception GeneratorExit KeyboardInterrupt SystemExit",
    LookupError: "IndexError KeyError",
    OSError: "ConnectionError FileExistsError FileNotFoundError PermissionError TimeoutError",
    RuntimeError: "NotImplementedError RecursionError",
    ValueError: "UnicodeError",
  }).flatMap(([parent, names]) => names.split(" ").map((name) => [name, parent] as const)),
);

/** How a loop can be left: by `break`, `raise` or `return`, or else `late`. */
export const loopExit: Derivation = (t) => {
  const early = t("loop_with_early_exit");
  const wayOf = ({ suffix = "" }: Row): string => suffix.slice(suffix.indexOf(":") + 1);
  const isReal = (exit: Row): boolean => {
    const statements =
      isHinted(exit) || wayOf(exit) === "break" ? [] : within(exit, t(wayOf(exit)));
    return (
      statements.length === 0 || statements.some(({ context }) => leaves(context, exit.context))
    );
  };
  const real = early.filter(isReal);
  const unreal = early.filter(({ node }) => onNode(node, real).length === 0);
  return [
    ...real.map((exit): Derived => [exit, wayOf(exit)]),
    ...[...t("loop_with_late_exit"), ...unreal].map((loop): Derived => [loop, "late"]),
  ];
};

/** Whether a `raise` or a `return` is neither caught in a loop, nor in a function that it defines. */
function leaves(statement: NodeContext, loop: NodeContext): boolean {
  if (functionAround(statement) !== functionAround(loop)) return false;
  if (!is(statement.node, "Raise")) return true;
  const { exc } = statement.node;
  const lineage = ancestryOf(is(exc, "Call") ? exc.func : exc, statement);
  for (let inner = statement; inner.parent && inner.parent !== loop; inner = inner.parent) {
    const { node } = inner.parent;
    const handlers = is(node, "Try") && inner.field === "body" ? node.handlers : [];
    if (handlers.some((handler) => catches(handler, lineage))) return false;
  }
  return true;
}

function catches({ exception }: NodeOf<"ExceptHandler">, lineage: ReadonlySet<string>): boolean {
  if (!exception) return true;
  return [exception, ...itemsOf(exception)].some((type) => lineage.has(lastName(type) ?? ""));
}

/** The names of an exception and of its ancestors. */
function ancestryOf(exception: Node | null, context: NodeContext): Set<string> {
  const names = new Set([(exception && lastName(exception)) ?? "Exception"]);
  for (const name of names) {
    const source = variableNamed(name, context)?.[0]?.source;
    const bases = source?.kind === "definition" && is(source.node, "ClassDef") && source.node.bases;
    if (bases) for (const base of bases) names.add(lastName(base) ?? "Exception");
    else if (name !== "BaseException") names.add(PARENTS.get(name) ?? "Exception");
  }
  return names;
}
