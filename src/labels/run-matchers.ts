import type { Node, NodeType } from "../python/ast.ts";
import type { Finding, Matcher, Placed } from "./matcher.ts";
import { MATCHERS } from "./matchers/index.ts";
import type { ProgramInHand } from "./program.ts";
import type { Site } from "./sites.ts";

const BY_TYPE = new Map<NodeType, { prefix: string; matcher: Matcher }[]>();
for (const [prefix, matcher] of MATCHERS) {
  for (const type of matcher.types) {
    BY_TYPE.set(type, [...(BY_TYPE.get(type) ?? []), { prefix, matcher }]);
  }
}

/** Finds the base labels, in one pass over the sites. */
export function runMatchers({ sites: { list, byNode }, store }: ProgramInHand): void {
  function record(prefix: string, finding: Finding, site: Site): void {
    if (finding === undefined || finding === null || finding === false) return;
    if (finding === true) store.add(prefix, undefined, site.line, site.line, site);
    else if (typeof finding === "string") store.add(prefix, finding, site.line, site.line, site);
    else if ("first" in finding) place(prefix, finding, site);
    else for (const item of finding) record(prefix, item, site);
  }

  function place(prefix: string, { suffix, first, last, whole }: Placed, site: Site): void {
    const from = siteOf(first, site);
    const to = siteOf(last, site);
    store.add(prefix, suffix, from.line, whole ? to.lastLine : to.line, from, to.lastRank);
  }

  // A part of an annotation has no site: its label goes to the matched node.
  function siteOf(node: Node, matched: Site): Site {
    return node === matched.node ? matched : (byNode.get(node) ?? matched);
  }

  for (const site of list) {
    for (const { prefix, matcher } of BY_TYPE.get(site.node.type) ?? []) {
      record(prefix, matcher.match(site.node, site), site);
    }
  }
}
