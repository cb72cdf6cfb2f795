import type { ConstantKind, Context, Expression } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { numberOf } from "../literals/numbers.ts";
import { normalName } from "../scanning/tokens.ts";
import type { Fragment } from "./fragment.ts";

const KINDS = new Map<string, ConstantKind>([
  ["True", "bool"],
  ["False", "bool"],
  ["None", "None"],
  ["...", "Ellipsis"],
]);

/** A name or a constant. The token tells which, since the outline may have disguised it. */
export function atom(fragment: Fragment, shape: Shape, ctx: Context): Expression {
  const token = fragment.word(shape.first);
  const { line, endLine, text } = token;
  if (token.kind === "name") return { type: "Name", line, endLine, id: normalName(token), ctx };
  if (token.kind === "number") return numberOf(token);
  const kind = KINDS.get(text) ?? fragment.unexpected(shape.first);
  return { type: "Constant", line, endLine, kind, value: kind === "Ellipsis" ? kind : text };
}
