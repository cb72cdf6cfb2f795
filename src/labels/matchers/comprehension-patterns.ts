import type { Node, NodeOf } from "../../python/ast.ts";
import { inferMember } from "../inference/infer.ts";
import { on, over } from "../matcher.ts";
import type { NodeContext } from "../node-contexts.ts";
import { is, numberOf, operandsOf, same, typeName } from "../syntax.ts";

type Elements = NodeOf<"GeneratorExp" | "ListComp" | "SetComp">;

/** What each function makes of the elements that it is given. */
const CONSUMERS = new Map([
  ["builtins.all", "all"],
  ["builtins.any", "any"],
  ["builtins.dict", "dict"],
  ["builtins.len", "count"],
  ["builtins.list", "list"],
  ["builtins.max", "max"],
  ["builtins.min", "min"],
  ["builtins.next", "first"],
  ["builtins.set", "set"],
  ["builtins.sum", "sum"],
  ["math.fsum", "sum"],
  ["math.prod", "product"],
]);

const FOLDS = new Map([
  ["operator.add", "sum"],
  ["operator.mul", "product"],
]);

function isElements(node: Node | undefined): node is Elements {
  return is(node, "GeneratorExp") || is(node, "ListComp") || is(node, "SetComp");
}

/** `sum(x * x for x in xs)` */
export const comprehensionPattern = on("Call", (call, context) => {
  const pattern = patternOf(call, context);
  return pattern !== undefined && over(call, pattern);
});

function patternOf({ func, args }: NodeOf<"Call">, context: NodeContext): string | undefined {
  const [first, second] = args;
  if (first && isElements(second)) {
    return inferMember(func, context) === "functools.reduce" ? foldOf(first, context) : undefined;
  }
  if (!isElements(first)) return undefined;
  if (is(func, "Attribute") && typeName(func.value) === "Str") {
    return func.attr === "join" ? "string" : undefined;
  }
  const pattern = CONSUMERS.get(inferMember(func, context) ?? "");
  // With two arguments, `max` compares them, not their elements.
  return second && (pattern === "max" || pattern === "min") ? undefined : refine(pattern, first);
}

function refine(
  pattern: string | undefined,
  { type, elt, generators }: Elements,
): string | undefined {
  const isFiltered = generators.some(({ ifs }) => ifs.length > 0);
  if (pattern === "first") return isFiltered ? pattern : undefined;
  if (pattern === "sum" && is(elt, "Compare")) return "count_some";
  const isCount = pattern === "count" || (pattern === "sum" && numberOf(elt) === "1");
  if (!isCount) return pattern;
  // A set merges equal elements, so its size counts something else.
  if (type === "SetComp") return undefined;
  return isFiltered ? "count_some" : "count";
}

/** The first argument of `reduce`: `operator.mul`, `lambda a, b: a * b`. */
function foldOf(step: Node, context: NodeContext): string | undefined {
  if (!is(step, "Lambda")) return FOLDS.get(inferMember(step, context) ?? "");
  const [a, b] = operandsOf(step.body, "Add", "Mult");
  if (!is(step.body, "BinOp") || !is(a, "Name") || !is(b, "Name") || same(a, b)) return undefined;
  return step.body.op === "Add" ? "sum" : "product";
}
