/** The small language in which base features are written. */
import type { Block, Node, NodeOf, NodeType } from "../python/ast.ts";
import type { NodeContext } from "./node-contexts.ts";

/** A label placed elsewhere than on the first line of the matched node. */
export interface Placed {
  readonly suffix: string | undefined;
  readonly first: Node;
  readonly last: Node;
  /** Whether the span runs to the end of `last`, or stops on its first line. */
  readonly whole: boolean;
}

/** What a matcher says of a node: nothing, a bare label, a suffix, a placed label, or several. */
export type Finding = undefined | null | boolean | string | Placed | readonly Finding[];

export interface Matcher {
  readonly types: readonly NodeType[];
  /** Called on nodes of these types only. */
  match(node: Node, context: NodeContext): Finding;
}

export function on<Type extends NodeType>(
  types: Type | readonly Type[],
  match: (node: NodeOf<Type>, context: NodeContext) => Finding,
): Matcher {
  return { types: typeof types === "string" ? [types] : types, match };
}

/** A label on the first line of a node. */
export function at(node: Node, suffix?: string): Placed {
  return { suffix, first: node, last: node, whole: false };
}

/** A label on all the lines of a node. */
export function over(node: Node, suffix?: string): Placed {
  return { suffix, first: node, last: node, whole: true };
}

/** A label from the first line of a node to the first line of another. */
export function between(first: Node, last: Node): Placed {
  return { suffix: undefined, first, last, whole: false };
}

/** A label on all the lines of a block, if it has any. */
export function overBlock(block: Block): Placed | undefined {
  const [first, last] = [block[0], block.at(-1)];
  return first && last && { suffix: undefined, first, last, whole: true };
}

/** The statement that follows this one in its block, or the one `distance` further. */
export function following({ parent, field, index }: NodeContext, distance = 1): Node | undefined {
  const block = parent && (Reflect.get(parent.node, field) as Block);
  return block?.[index + distance];
}

export const FUNCTIONS = ["FunctionDef", "AsyncFunctionDef"] as const;
export const FOR_LOOPS = ["For", "AsyncFor"] as const;
export const COMPREHENSIONS = ["ListComp", "SetComp", "DictComp", "GeneratorExp"] as const;
