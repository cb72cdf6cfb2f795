import type { Node, NodeType } from "../python/ast.ts";
import type { Finding, Matcher, Placed } from "./matcher.ts";
import { MATCHERS } from "./matchers/index.ts";
import type { ProgramInHand } from "./program.ts";
import type { NodeContext } from "./node-contexts.ts";

const BY_TYPE = new Map<NodeType, { prefix: string; matcher: Matcher }[]>();
for (const [prefix, matcher] of MATCHERS) {
  for (const type of matcher.types) {
    BY_TYPE.set(type, [...(BY_TYPE.get(type) ?? []), { prefix, matcher }]);
  }
}

/** Finds the base labels, in one pass over the nodes. */
export function runMatchers({ contexts: { list, byNode }, store }: ProgramInHand): void {
  function record(prefix: string, finding: Finding, context: NodeContext): void {
    if (finding === undefined || finding === null || finding === false) return;
    if (finding === true) store.add(prefix, undefined, context.line, context.line, context);
    else if (typeof finding === "string")
      store.add(prefix, finding, context.line, context.line, context);
    else if ("first" in finding) place(prefix, finding, context);
    else for (const item of finding) record(prefix, item, context);
  }

  function place(
    prefix: string,
    { suffix, first, last, whole }: Placed,
    context: NodeContext,
  ): void {
    const from = siteOf(first, context);
    const to = siteOf(last, context);
    store.add(prefix, suffix, from.line, whole ? to.lastLine : to.line, from, to.lastRank);
  }

  // A part of an annotation has no context: its label goes to the matched node.
  function siteOf(node: Node, matched: NodeContext): NodeContext {
    return node === matched.node ? matched : (byNode.get(node) ?? matched);
  }

  for (const context of list) {
    for (const { prefix, matcher } of BY_TYPE.get(context.node.type) ?? []) {
      record(prefix, matcher.match(context.node, context), context);
    }
  }
}
