import type { Expression, Node, NodeOf } from "../../python/ast.ts";
import { HARMLESS_STARS } from "./stars.ts";

/** Where a name gets its value from. */
export type Source =
  | { readonly kind: "value" | "element" | "entered"; readonly value: Expression }
  /** One of the targets of an unpacking. Its rank is unknown beside a starred target. */
  | { readonly kind: "part"; readonly whole: Source; readonly rank: number | undefined }
  | { readonly kind: "annotated"; readonly node: NodeOf<"AnnAssign"> }
  | { readonly kind: "update"; readonly node: NodeOf<"AugAssign"> }
  | { readonly kind: "parameter"; readonly node: NodeOf<"arg"> }
  | { readonly kind: "definition"; readonly node: Node }
  | { readonly kind: "module" | "member"; readonly name: string }
  | { readonly kind: "opaque" };

/** The name of an attribute starts with a dot. */
type Bound = readonly [name: string, source: Source];

/** What a function returns is one of its variables, under a name that no other can have. */
export const RESULT = "return";

export const OPAQUE: Source = { kind: "opaque" };

/** The names that a node binds in the scope where it stands, or nothing if it binds none. */
export function boundBy(node: Node): readonly Bound[] | undefined {
  switch (node.type) {
    case "Assign":
      return node.targets.flatMap((target) => assign(target, node.value));
    case "AnnAssign":
      return bindTarget(node.target, { kind: "annotated", node });
    case "AugAssign":
      return bindTarget(node.target, { kind: "update", node });
    case "For":
    case "AsyncFor":
    case "comprehension":
      return bindTarget(node.target, { kind: "element", value: node.iter });
    case "withitem":
      return bindTarget(node.optional_vars, { kind: "entered", value: node.context_expr });
    case "Delete":
      return node.targets.flatMap((target) => bindTarget(target, OPAQUE));
    case "Return":
      return node.value ? [[RESULT, { kind: "value", value: node.value }]] : undefined;
    case "Yield":
    case "YieldFrom":
      return [[RESULT, OPAQUE]];
    case "TypeAlias":
      return [[node.name.id, OPAQUE]];
    case "ExceptHandler":
    case "MatchAs":
    case "MatchStar":
      return node.name === null ? undefined : [[node.name, OPAQUE]];
    case "MatchMapping":
      return node.rest === null ? undefined : [[node.rest, OPAQUE]];
    case "FunctionDef":
    case "AsyncFunctionDef":
    case "ClassDef":
      return [[node.name, { kind: "definition", node }]];
    case "arg":
      return [[node.arg, { kind: "parameter", node }]];
    case "Import":
      return node.names.map(importModule);
    case "ImportFrom":
      if (node.names[0]?.name === "*" && HARMLESS_STARS.has(node.module ?? "")) return undefined;
      return node.names.map((alias) => importMember(node, alias));
    default:
      return undefined;
  }
}

/** `a, b = [], {}` binds each name to its own value. */
function assign(target: Expression, value: Expression): Bound[] {
  if ((target.type !== "Tuple" && target.type !== "List") || value.type !== "Tuple") {
    return bindTarget(target, { kind: "value", value });
  }
  const hasStar = [...target.elts, ...value.elts].some(({ type }) => type === "Starred");
  return target.elts.flatMap((item, index) => {
    const counterpart = hasStar ? undefined : value.elts[index];
    return counterpart ? assign(item, counterpart) : bindTarget(item, OPAQUE);
  });
}

function bindTarget(target: Expression | null, source: Source): Bound[] {
  if (target?.type === "Name") return [[target.id, source]];
  if (target?.type === "Attribute") return [[`.${target.attr}`, source]];
  if (target?.type === "Starred") return bindTarget(target.value, OPAQUE);
  if (target?.type !== "Tuple" && target?.type !== "List") return [];
  return target.elts.flatMap((item, rank) => {
    const isRanked = target.elts.every(({ type }) => type !== "Starred");
    return bindTarget(item, { kind: "part", whole: source, rank: isRanked ? rank : undefined });
  });
}

/** `import a.b` binds `a` to the package, and `import a.b as c` binds `c` to the module. */
function importModule({ name, asname }: NodeOf<"alias">): Bound {
  const [root = name] = name.split(".");
  return [asname ?? root, { kind: "module", name: asname ? name : root }];
}

function importMember({ module, level }: NodeOf<"ImportFrom">, alias: NodeOf<"alias">): Bound {
  const name = `${module}.${alias.name}`;
  return [alias.asname ?? alias.name, level > 0 ? OPAQUE : { kind: "member", name }];
}
