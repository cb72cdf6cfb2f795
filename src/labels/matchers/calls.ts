import type { Node } from "../../python/ast.ts";
import { isUnassignedValue } from "../assignment.ts";
import { at, on, type Finding } from "../matcher.ts";
import { atomOf, calleeOf, is, nameOf, subtree } from "../syntax.ts";

export const argument = on("Call", ({ args, keywords }) => {
  const values = [...args, ...keywords.map(({ value }) => value)];
  return values.map((value) => at(value, atomOf(value) ?? ""));
});

export const keywordArgument = on("keyword", ({ arg }, { parent }) => {
  return is(parent?.node, "Call") && arg;
});

/** `f(g(x))` */
export const composition = on("Call", ({ args }) => {
  return args.some((arg) => subtree(arg).some((node) => is(node, "Call")));
});

export const freeCall = on("Call", ({ func }) => nameOf(func));

export const freeCallWithoutResult = on("Call", ({ func }, { parent }) => {
  return is(parent?.node, "Expr") && nameOf(func);
});

export const freeCallNoArguments = on("Call", ({ func, args, keywords }) => {
  return args.length + keywords.length === 0 && nameOf(func);
});

/** The free calls whose result is the result of the expression. */
function tailCalls(node: Node | null | undefined): Finding {
  if (is(node, "BoolOp")) return tailCalls(node.values.at(-1));
  if (is(node, "IfExp")) return [tailCalls(node.body), tailCalls(node.orelse)];
  const callee = calleeOf(node);
  return node && callee !== undefined && at(node, callee);
}

export const freeTailCall = on("Return", ({ value }) => tailCalls(value));

export const memberCallMethod = on("Call", ({ func }) => is(func, "Attribute") && func.attr);

export const memberCallObject = on("Call", ({ func }, context) => {
  if (!isUnassignedValue(context) || !is(func, "Attribute")) return;
  return is(func.value, "Name") && at(func.value, func.value.id);
});

/** `text.strip().lower()` */
export const methodChaining = on("Call", ({ func }) => {
  return is(func, "Attribute") && is(func.value, "Call") && is(func.value.func, "Attribute");
});
