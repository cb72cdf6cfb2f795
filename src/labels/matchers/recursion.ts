import type { Node } from "../../python/ast.ts";
import { asAssignment } from "../assignment.ts";
import { following, on, over } from "../matcher.ts";
import type { NodeContext } from "../node-contexts.ts";
import { calleeOf, is, nameOf, scalarOf, subtree } from "../syntax.ts";

/** The statements that do nothing more once one of their branches is done. */
const BRANCHING = new Set(["If", "Match", "match_case"]);

/** The statement that runs after this one, or the function that ends with it. */
function sequelOf(context: NodeContext): Node | undefined {
  const next = context.field === "cases" ? undefined : following(context);
  const { parent } = context;
  if (next || !parent) return next;
  return BRANCHING.has(parent.node.type) ? sequelOf(parent) : parent.node;
}

/** The function around a node, unless a `try` or a `with` has work left to do on the way out. */
function functionAround({ parent }: NodeContext): Node | undefined {
  if (!parent || "finalbody" in parent.node || "items" in parent.node) return undefined;
  return "decorator_list" in parent.node ? parent.node : functionAround(parent);
}

function returnsNothing(node: Node | undefined): boolean {
  return is(node, "Return") && (!node.value || scalarOf(node.value) === "None");
}

function isProcedure(definition: Node): boolean {
  return subtree(definition).every((node) => {
    return is(node, "Return") ? returnsNothing(node) : !is(node, "Yield") && !is(node, "YieldFrom");
  });
}

/** A recursive call that ends a procedure, or whose result is named and returned. */
export const finalRecursiveCall = on("Call", (call, { parent: statement, field }) => {
  if (!statement || field !== "value" || !is(call.func, "Name")) return;
  const definition = functionAround(statement);
  if (!is(definition, "FunctionDef") || definition.name !== calleeOf(call)) return;
  if (is(statement.node, "Expr")) {
    const sequel = sequelOf(statement);
    const isLast = sequel === definition || returnsNothing(sequel);
    return isLast && isProcedure(definition) && definition.name;
  }
  const result = nameOf(asAssignment(statement.node)?.targets[0]);
  const sequel = result === undefined ? undefined : sequelOf(statement);
  return is(sequel, "Return") && nameOf(sequel.value) === result && definition.name;
});

/** A method that calls itself through `self` or `cls`. */
export const recursiveMethod = on("Call", ({ func }, context) => {
  if (!is(func, "Attribute") || !/^(self|cls)$/.test(nameOf(func.value) ?? "")) return;
  let around: NodeContext | undefined = context;
  while (around && !("returns" in around.node)) around = around.parent;
  const method = around?.node;
  return method && "returns" in method && method.name === func.attr && over(method, method.name);
});
