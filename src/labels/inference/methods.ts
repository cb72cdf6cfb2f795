import type { Node } from "../../python/ast.ts";
import { is } from "../syntax.ts";
import { instanceOf } from "./annotations.ts";
import type { Context } from "./context.ts";
import type { ValueType } from "./value-type.ts";
import { memberName, typeOf, type Meaning } from "./meaning.ts";
import type { Scope } from "./scopes.ts";

/** `ambiguous`: the object is unknown, and a class of the program has a method of that name. */
export type Owner = ValueType | "foreign" | "own" | "ambiguous" | undefined;

/** Where the method `name` of an object is defined. */
export function methodOwner(object: Node, name: string, scope: Scope, context: Context): Owner {
  const seen = new Set<Scope>();

  function inClass(meaning: Meaning | undefined): Owner {
    if (meaning?.kind === "member") return inClass(instanceOf(meaning));
    if (meaning?.kind === "foreign") return "foreign";
    if (meaning?.kind !== "definition" && meaning?.kind !== "instance") return typeOf(meaning);
    if (!is(meaning.of.node, "ClassDef")) return undefined;
    return meaning.of.variables.has(name) ? "own" : inBase(meaning.of);
  }

  /** With several bases, the order of resolution is left alone. */
  function inBase(body: Scope): Owner {
    if (!is(body.node, "ClassDef") || !body.parent || seen.has(body)) return undefined;
    seen.add(body);
    const [base, another] = body.node.bases;
    if (!base || another) return undefined;
    return inClass(context.meaningOf(is(base, "Subscript") ? base.value : base, body.parent));
  }

  const callee = is(object, "Call") && object.args.length === 0 ? object.func : undefined;
  const isSuper = callee && memberName(context.meaningOf(callee, scope)) === "builtins.super";
  const owner = isSuper
    ? scope.parent && inBase(scope.parent)
    : inClass(context.meaningOf(object, scope));
  return owner ?? (isDefinedByProgram(name, context) ? "ambiguous" : undefined);
}

function isDefinedByProgram(name: string, { scopes }: Context): boolean {
  return scopes.attributes.get(name)?.some(({ source }) => source.kind === "definition") ?? false;
}
