import type { Module, Node, NodeType } from "../python/ast.ts";
import { FIELDS, forEachChild } from "../python/fields.ts";
import { foldSign } from "./syntax.ts";

/** A node in its place. Lines are those of the cleaned source. */
export interface NodeContext {
  readonly node: Node;
  readonly parent: NodeContext | undefined;
  /** The parent's field that holds the node, and its rank there if that is a list, else -1. */
  readonly field: string;
  readonly index: number;
  /** The preorder interval: descendants are ranked from `rank + 1` to `lastRank`. */
  readonly rank: number;
  readonly lastRank: number;
  readonly line: number;
  /** The line where the last descendant starts: a closing bracket does not extend a span. */
  readonly lastLine: number;
}

/** The contexts of a program, by rank and by node. */
export interface NodeContexts {
  readonly root: NodeContext;
  readonly list: readonly NodeContext[];
  readonly byNode: ReadonlyMap<Node, NodeContext>;
}

type OpenContext = { -readonly [Key in keyof NodeContext]: NodeContext[Key] };

/** Nodes that only group others, and have no line of their own in Paroxython's tree. */
const GROUPS = new Set<NodeType>(["Module", "arguments", "alias"]);

/** Lists the nodes in preorder. Annotations are left out: they are no ordinary expressions. */
export function listContexts(module: Module, cleanedLine: (line: number) => number): NodeContexts {
  const list: NodeContext[] = [];
  const byNode = new Map<Node, NodeContext>();
  let parent: NodeContext | undefined;
  let latestLine = 1;

  function visit(written: Node, field: string, index: number): NodeContext {
    const node = foldSign(written);
    const line = parent?.node.type === "JoinedStr" ? parent.line : cleanedLine(node.line);
    const rank = list.length;
    const context: OpenContext = {
      node,
      parent,
      field,
      index,
      rank,
      lastRank: 0,
      line,
      lastLine: 0,
    };
    list.push(context);
    byNode.set(written, context);
    if (!GROUPS.has(node.type)) latestLine = line;

    parent = context;
    forEachChild(node, visitChild);
    parent = context.parent;
    context.lastRank = list.length - 1;
    context.lastLine = Math.max(line, latestLine);
    return context;
  }

  function visitChild(child: Node, field: string, index: number): void {
    if (!isAnnotation(parent?.node, field)) visit(child, field, index);
  }

  // A program starts at its first statement, whatever comments stand above.
  const root = visit({ ...module, line: module.body[0]?.line ?? 1 }, "", -1);
  return { root, list, byNode };
}

function isAnnotation(parent: Node | undefined, field: string): boolean {
  if (field === "value") return parent?.type === "TypeAlias";
  return field === "annotation" || field === "returns" || field === "type_params";
}

/** The way down from the root, as Paroxython writes it: `3-5-1-`. A descendant's path extends it. */
export function pathOf({ parent, field, index }: NodeContext): string {
  if (!parent) return "";
  const item = index < 0 ? "" : `${index + 1}-`;
  if (!parent.parent) return item;
  const fields: readonly string[] = FIELDS[parent.node.type];
  return `${pathOf(parent)}${fields.indexOf(field)}-${item}`;
}
