import type { Node, NodeOf } from "../../python/ast.ts";
import { is, itemsOf, scalarOf, typeName } from "../syntax.ts";
import type { Context } from "./context.ts";
import { madeBy } from "./foreign.ts";
import { CLASSES } from "./library.ts";
import { common, memberName, valueOfType, type Meaning } from "./meaning.ts";
import type { Scope } from "./scopes.ts";

/** What calling a class makes. */
export function instanceOf(type: Meaning | undefined): Meaning | undefined {
  if (type?.kind === "member") return valueOfType(CLASSES.get(type.of)) ?? madeBy(type.of);
  const isClass = type?.kind === "definition" && is(type.of.node, "ClassDef");
  return isClass ? { kind: "instance", of: type.of } : undefined;
}

/** What an annotation promises. `None` is set aside: it has neither methods nor operators. */
export function promisedBy(
  annotation: Node | null | undefined,
  scope: Scope,
  context: Context,
): Meaning | undefined {
  if (!annotation) return undefined;
  const choices = choicesOf(annotation, scope, context);
  if (choices) {
    const kept = choices.filter((choice) => scalarOf(choice) !== "None");
    const [first, ...others] = kept.map((choice) => promisedBy(choice, scope, context));
    return others.reduce(common, first);
  }
  if (is(annotation, "Subscript")) return parameterized(annotation, scope, context);
  if (!is(annotation, "Constant")) return instanceOf(typeNamedBy(annotation, scope, context));

  // A quoted annotation is read only in its simplest forms: "Node", "list[int]".
  const id = /^(\w+)(?:\[[^|]*\])?$/.exec(annotation.value)?.[1];
  if (id === undefined) return undefined;
  return instanceOf(typeNamedBy({ ...annotation, type: "Name", id, ctx: "Load" }, scope, context));
}

/** `list[int]`, `dict[str, list]`, `tuple[int, ...]` */
function parameterized(
  { value, slice }: NodeOf<"Subscript">,
  scope: Scope,
  context: Context,
): Meaning | undefined {
  const whole = promisedBy(value, scope, context);
  if (whole?.kind !== "value") return whole;
  const items = (is(slice, "Tuple") ? slice.elts : [slice])
    .filter((it) => typeName(it) !== "Ellipsis")
    .map((it) => promisedBy(it, scope, context));
  if (whole.of !== "dict") return { ...whole, items };
  return { ...whole, items: items.slice(0, 1), values: items.slice(1) };
}

/** An unbound `List` can only have come with `from typing import *`. */
function typeNamedBy(node: Node, scope: Scope, context: Context): Meaning | undefined {
  const meaning = context.meaningOf(node, scope);
  if (meaning?.kind !== "member") return meaning;
  return { kind: "member", of: meaning.of.replace(/^builtins(?=\.[A-Z])/, "typing") };
}

/** The members of `A | B`, `Union[A, B]`, `Optional[A]` or `Final[A]`. */
function choicesOf(annotation: Node, scope: Scope, context: Context): readonly Node[] | undefined {
  if (is(annotation, "BinOp")) return [annotation.left, annotation.right];
  if (!is(annotation, "Subscript")) return undefined;
  const { value, slice } = annotation;
  const wrapper = memberName(typeNamedBy(value, scope, context)) ?? "";
  if (!/^typing\.(ClassVar|Final|Optional|Union)$/.test(wrapper)) return undefined;
  return is(slice, "Tuple") ? itemsOf(slice) : [slice];
}
