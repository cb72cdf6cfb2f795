import type { Block, Node, NodeOf } from "../../python/ast.ts";
import { at, between, on, over, overBlock } from "../matcher.ts";
import type { NodeContext } from "../node-contexts.ts";
import { atomOf, atomsIn, is } from "../syntax.ts";

/** An `else` that holds nothing but an `if` is an `elif`, however it is written. */
function hasElif({ orelse }: NodeOf<"If">): boolean {
  return orelse.length === 1 && is(orelse[0], "If");
}

function isElif({ parent, field }: NodeContext): boolean {
  return field === "orelse" && is(parent?.node, "If") && hasElif(parent.node);
}

export const if_ = on("If", (node) => over(node));

/** The atoms inside a condition. A condition that is a lone atom has none. */
export const ifTestAtom = on("If", ({ test }) => {
  return atomsIn(test).map((atom) => atom !== test && at(atom, atomOf(atom)));
});

export const ifThenBranch = on("If", ({ body }, context) => !isElif(context) && overBlock(body));

export const ifElifBranch = on("If", ({ body }, context) => isElif(context) && overBlock(body));

export const ifElseBranch = on("If", (node) => !hasElif(node) && overBlock(node.orelse));

function returnedBoolean([statement]: Block): (Node & { value: string }) | undefined {
  const value = is(statement, "Return") ? statement.value : undefined;
  return is(value, "Constant") && value.kind === "bool" ? value : undefined;
}

/** `if c: return True` then `else: return False` */
export const returnConditionNaive = on("If", (node) => {
  const first = returnedBoolean(node.body);
  const second = returnedBoolean(node.orelse);
  return first && second && first.value !== second.value && between(node, second);
});

export const assert = on("Assert", (node) => over(node));
