/** What collections hold, and what iterating gives. */
import type { Node, NodeOf } from "../../python/ast.ts";
import { is } from "../syntax.ts";
import type { Context } from "./context.ts";
import {
  common,
  familyOf,
  memberName,
  typeOf,
  valueOfType,
  type Contents,
  type Meaning,
} from "./meaning.ts";
import type { Scope } from "./scopes.ts";

const STRING = valueOfType("string");
const INTEGER = valueOfType("int");

export function isCollection(meaning: Meaning | undefined): boolean {
  const type = typeOf(meaning);
  return type === "list" || type === "tuple" || type === "dict" || type === "set";
}

/** What all of some contents agree on. */
export function agreed(contents: Contents | undefined): Meaning | undefined {
  return contents?.length ? contents.reduce(common) : undefined;
}

/** An item of a sequence or of a set, or a key. Where items differ, only a rank tells which. */
export function itemOf(whole: Meaning | undefined, rank?: number): Meaning | undefined {
  if (familyOf(whole) === "file" || typeOf(whole) === "string") return STRING;
  if (whole?.kind !== "value") return undefined;
  return agreed(whole.items) ?? (rank === undefined ? undefined : whole.items?.[rank]);
}

/** The value of some key of a dictionary. */
export function entryOf(whole: Meaning | undefined): Meaning | undefined {
  return whole?.kind === "value" ? agreed(whole.values) : undefined;
}

/** A collection that the program changes keeps its shape, but may get other numbers or texts. */
export function shapeOf(meaning: Meaning | undefined): Meaning | undefined {
  if (meaning?.kind !== "value" || !meaning.items) return meaning;
  const shapes = (contents: Contents | undefined): Contents | undefined =>
    contents?.some(isCollection)
      ? contents.map((it) => (isCollection(it) ? shapeOf(it) : undefined))
      : undefined;
  return {
    ...meaning,
    items: shapes(meaning.items) ?? [undefined],
    values: shapes(meaning.values),
  };
}

/** What the variable of a loop over an expression is. */
export function elementOf(iterable: Node, scope: Scope, context: Context): Meaning | undefined {
  const element = is(iterable, "Call") ? elementOfCall(iterable, scope, context) : undefined;
  return element ?? itemOf(context.meaningOf(iterable, scope));
}

function elementOfCall(
  { func, args }: NodeOf<"Call">,
  scope: Scope,
  context: Context,
): Meaning | undefined {
  const tuple = (items: Contents): Meaning => ({ kind: "value", of: "tuple", items });
  if (is(func, "Attribute")) {
    if (!/^(items|keys|values)$/.test(func.attr)) return undefined;
    const owner = context.meaningOf(func.value, scope);
    if (typeOf(owner) !== "dict") return undefined;
    if (func.attr === "items") return tuple([itemOf(owner), entryOf(owner)]);
    return func.attr === "keys" ? itemOf(owner) : entryOf(owner);
  }
  const element = (node: Node | undefined): Meaning | undefined =>
    node && elementOf(node, scope, context);
  switch (memberName(context.meaningOf(func, scope))) {
    case "builtins.range":
      return INTEGER;
    case "builtins.enumerate":
      return tuple([INTEGER, element(args[0])]);
    case "builtins.zip":
      return args.some((arg) => is(arg, "Starred")) ? undefined : tuple(args.map(element));
    case "builtins.reversed":
    case "builtins.sorted":
      return element(args[0]);
    default:
      return undefined;
  }
}
