import type { Node } from "../../python/ast.ts";
import { append } from "../append.ts";
import { bare, type Derivation, type Tables } from "../derivations/derivation.ts";
import type { NodeContext } from "../node-contexts.ts";
import type { Row } from "../store.ts";
import { is, nameOf } from "../syntax.ts";
import { functionAround } from "./surroundings.ts";

/** The functions that each function of a program calls. */
export type CallGraph = ReadonlyMap<Node, readonly Node[]>;

/** Follows the calls of plain names, and those of the methods of the same class through `self`. */
export function callGraphOf(t: Tables): CallGraph {
  const graph = new Map<Node, Node[]>();
  for (const { caller, callee } of innerCalls(t)) append(graph, caller, callee);
  return graph;
}

/** A function that calls another function of the program. */
export const helperCall: Derivation = (t) =>
  t("function").length < 2
    ? []
    : innerCalls(t)
        .filter(({ caller, callee }) => caller !== callee)
        .map(({ call }) => bare(call));

function innerCalls(t: Tables): { call: Row; caller: Node; callee: Node }[] {
  const byName = new Map<string | undefined, NodeContext[]>();
  for (const { suffix, context } of t("function")) append(byName, suffix, context);
  const onSelf = t("method").length > 0 ? t("member_call_method").filter(isOnSelf) : [];
  return [...t("internal_free_call"), ...onSelf].flatMap((call) => {
    const caller = functionAround(call.context);
    const callee = caller && byName.get(call.suffix)?.findLast((it) => isInReach(it, call));
    return callee ? { call, caller: caller.node, callee: callee.node } : [];
  });
}

function isOnSelf({ context: { node } }: Row): boolean {
  return is(node, "Call") && is(node.func, "Attribute") && nameOf(node.func.value) === "self";
}

/** Whether a call stands in the block that holds a definition, and names it in the right way. */
function isInReach({ parent }: NodeContext, call: Row): boolean {
  const isInBlock = parent !== undefined && parent.rank < call.node && call.node <= parent.lastRank;
  return isInBlock && is(parent.node, "ClassDef") === isOnSelf(call);
}

/** These functions, and all those that they call, directly or not. */
export function reachedFrom(functions: readonly Node[], graph: CallGraph): Set<Node> {
  const reached = new Set(functions);
  for (const caller of reached) for (const callee of graph.get(caller) ?? []) reached.add(callee);
  return reached;
}
