import type { Node } from "../../python/ast.ts";
import { append } from "../append.ts";
import type { Tables } from "../derivations/derivation.ts";
import { infer } from "../inference/infer.ts";
import type { Row } from "../store.ts";
import { is, nameOf } from "../syntax.ts";
import { functionAround } from "./surroundings.ts";

/** The functions that each function of a program calls. */
export type CallGraph = ReadonlyMap<Node, readonly Node[]>;

export function callGraphOf(t: Tables): CallGraph {
  const graph = new Map<Node, Node[]>();
  const onSelf = t("method").length > 0 ? t("member_call_method").filter(isOnSelf) : [];
  for (const { context } of [...t("internal_free_call"), ...onSelf]) {
    const caller = functionAround(context);
    const callee = caller && is(context.node, "Call") && infer(context.node.func, context);
    if (callee && callee.kind === "definition") append(graph, caller, callee.of.node);
  }
  return graph;
}

function isOnSelf({ context: { node } }: Row): boolean {
  return is(node, "Call") && is(node.func, "Attribute") && nameOf(node.func.value) === "self";
}

/** These functions, and all those that they call, directly or not. */
export function reachedFrom(functions: readonly Node[], graph: CallGraph): Set<Node> {
  const reached = new Set(functions);
  for (const caller of reached) for (const callee of graph.get(caller) ?? []) reached.add(callee);
  return reached;
}
