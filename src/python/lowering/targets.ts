import type { Context, Expression } from "../ast.ts";
import type { Cause } from "../refusal.ts";

const NOUNS: Partial<Record<Expression["type"], string>> = {
  Call: "a function call",
  Constant: "a literal",
  JoinedStr: "an f-string",
  Compare: "a comparison",
  Starred: "a starred expression",
  Tuple: "a tuple",
  List: "a list",
};

export function nounOf(node: Expression): string {
  if (node.type === "Constant" && (node.kind === "bool" || node.kind === "None")) return node.value;
  return NOUNS[node.type] ?? "an expression";
}

export function notAssignable(node: Expression, ctx: Context): Cause {
  return {
    message: `cannot ${ctx === "Del" ? "delete" : "assign to"} ${nounOf(node)}`,
    hint: `Put a variable, an attribute or a subscript there.${ctx === "Del" ? "" : ' To compare, write "==".'}`,
  };
}
