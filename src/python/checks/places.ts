import type { Node } from "../ast.ts";

/** What a scope has done with a name so far. */
export type Role = "read" | "imported" | "bound" | "global" | "nonlocal";

export interface Scope {
  /** A module, a class, a function, a lambda or a comprehension. */
  readonly node: Node;
  readonly outer: Scope | undefined;
  readonly roles: Map<string, Role>;
  isGenerator: boolean;
}

/** What surrounds a node. */
export interface Place {
  readonly scope: Scope;
  readonly isInLoop: boolean;
  /** Under `except*`. */
  readonly isInGroupHandler: boolean;
  /** After the `in` of a comprehension. */
  readonly isInIterable: boolean;
  /** In an annotation, a type alias or a type parameter. */
  readonly isInType: boolean;
  /** Puts off a check until all scopes are complete. */
  readonly later: (check: () => void) => void;
}

export function openScope(node: Node, around: Pick<Place, "later"> & Partial<Place>): Place {
  return {
    scope: { node, outer: around.scope, roles: new Map(), isGenerator: false },
    isInLoop: false,
    isInGroupHandler: false,
    isInIterable: around.isInIterable === true,
    isInType: around.isInType === true && isComprehension(node),
    later: around.later,
  };
}

export function isComprehension(node: Node): boolean {
  return "generators" in node;
}

export function isFunction({ type }: Node): boolean {
  return type === "FunctionDef" || type === "AsyncFunctionDef" || type === "Lambda";
}

/** The place of a node's body, or of the inside of a comprehension. */
export function placeInside(node: Node, place: Place): Place {
  switch (node.type) {
    case "FunctionDef":
    case "AsyncFunctionDef":
    case "Lambda":
    case "ClassDef":
    case "ListComp":
    case "SetComp":
    case "DictComp":
    case "GeneratorExp":
      return openScope(node, place);
    case "For":
    case "AsyncFor":
    case "While":
      return { ...place, isInLoop: true };
    default:
      return place;
  }
}

/** The place of what a node holds in a field. */
export function placeOf(node: Node, field: string, around: Place, inside: Place): Place {
  switch (field) {
    case "annotation":
    case "returns":
    case "type_params":
      return { ...around, isInType: true };
    case "bases":
    case "keywords":
      return node.type === "ClassDef" && node.type_params[0]
        ? { ...around, isInType: true }
        : around;
    case "value":
      return node.type === "TypeAlias" ? { ...around, isInType: true } : inside;
    case "body":
    case "elt":
    case "key":
    case "generators":
      return inside;
    case "handlers":
      if (node.type !== "TryStar") return around;
      return { ...around, isInLoop: false, isInGroupHandler: true };
    case "iter":
      return node.type === "comprehension" ? placeOfIterable(node, around) : around;
    default:
      return around;
  }
}

/** The first iterable of a comprehension is computed outside of it. */
function placeOfIterable(clause: Node, place: Place): Place {
  const { node, outer } = place.scope;
  const isFirst = "generators" in node && node.generators[0] === clause;
  return { ...place, scope: isFirst && outer ? outer : place.scope, isInIterable: true };
}
