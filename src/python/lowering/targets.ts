import type { Context, Expression } from "../ast.ts";
import type { Value } from "../explanations/index.ts";
import type { TermKey } from "../explanations/terms.ts";
import type { Cause } from "../refusal.ts";

const NOUNS: Partial<Record<Expression["type"], TermKey>> = {
  Call: "aCall",
  Constant: "aLiteral",
  JoinedStr: "anFString",
  Compare: "aComparison",
  Starred: "aStarredExpression",
  Tuple: "aTuple",
  List: "aList",
};

export function nounOf(node: Expression): Value {
  if (node.type === "Constant" && (node.kind === "bool" || node.kind === "None")) return node.value;
  return { term: NOUNS[node.type] ?? "anExpression" };
}

export function notAssignable(node: Expression, ctx: Context): Cause {
  return { key: ctx === "Del" ? "notDeletable" : "notAssignable", values: { what: nounOf(node) } };
}
