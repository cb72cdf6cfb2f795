import type { Context, Expression } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import { atom } from "./atoms.ts";
import { call } from "./calls.ts";
import { dictionary, list, parenthesized, set, tuple } from "./collections.ts";
import { comprehension, dictionaryComprehension } from "./comprehensions.ts";
import type { Fragment, Rule } from "./fragment.ts";
import { binary, boolean, comparison, conditional, negation, unary } from "./operators.ts";
import { lambda } from "./parameters.ts";
import { strings } from "./strings.ts";
import { attribute, subscript } from "./subscripts.ts";
import { notAssignable } from "./targets.ts";

/** By type of shape. A target reads as a pattern or as an expression, depending on its place. */
const RULES = new Map<string, Rule>([
  ["identifier", atom],
  ["integer", atom],
  ["ellipsis", atom],
  ["string", strings],
  ["concatenated_string", strings],
  ["attribute", attribute],
  ["subscript", subscript],
  ["call", call],
  ["unary_operator", unary],
  ["not_operator", negation],
  ["binary_operator", binary],
  ["boolean_operator", boolean],
  ["comparison_operator", comparison],
  ["conditional_expression", conditional],
  ["lambda", lambda],
  ["parenthesized_expression", parenthesized],
  ["tuple", parenthesized],
  ["tuple_pattern", parenthesized],
  ["expression_list", tuple],
  ["pattern_list", tuple],
  ["list", list],
  ["list_pattern", list],
  ["set", set],
  ["dictionary", dictionary],
  ["list_comprehension", comprehension("ListComp")],
  ["set_comprehension", comprehension("SetComp")],
  ["generator_expression", comprehension("GeneratorExp")],
  ["dictionary_comprehension", dictionaryComprehension],
]);

export function expression(fragment: Fragment, shape: Shape, ctx: Context): Expression {
  const rule = RULES.get(shape.type) ?? fragment.unexpected(strayWord(shape));
  const node = rule(fragment, shape, ctx);
  return ctx === "Load" || "ctx" in node ? node : fragment.refuse(shape, notAssignable(node, ctx));
}

/** The word to blame when a shape is not an expression. */
function strayWord({ type, first, children: [left] }: Shape): number {
  const isInfix = /^(?:as_pattern|named_expression|constrained_type)$|assignment$/.test(type);
  return isInfix && left ? left.last + 1 : first;
}
