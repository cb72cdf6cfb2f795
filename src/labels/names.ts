import type { Node } from "../python/ast.ts";
import { is, nameOf } from "./syntax.ts";

/** The `c` of `c` or of `a.b.c`. */
export function lastName(node: Node): string | undefined {
  return is(node, "Attribute") ? node.attr : nameOf(node);
}
