/** What a parameter holds: what its annotation promises, or else what calls give it. */
import type { NodeOf } from "../../python/ast.ts";
import { lastName } from "../names.ts";
import { is, nameOf } from "../syntax.ts";
import { promisedBy } from "./annotations.ts";
import { findArguments, isBoundMethod } from "./arguments.ts";
import { agreed, isCollection } from "./contents.ts";
import type { Context } from "./context.ts";
import { typeOf, valueOfType, type Meaning } from "./meaning.ts";
import type { Scope } from "./scopes.ts";

/** The annotations that leave the built-in type open, for the arguments to tell. */
const ABSTRACT = /^(Any|Collection|Container|Iterable|(Mutable)?(Mapping|Sequence)|Sized|object)$/;

/** What a parameter is certain to be. `body` is the scope of its function. */
export function meaningOfParameter(
  arg: NodeOf<"arg">,
  body: Scope,
  context: Context,
): Meaning | undefined {
  const implicit = implicitMeaning(arg, body);
  if (implicit) return implicit;
  if (arg.annotation) {
    const promised = promisedBy(arg.annotation, body.parent ?? body, context);
    return isCollection(promised) ? agreed(possibleMeanings(arg, body, context)) : promised;
  }
  const { meanings, isComplete } = findArguments(arg, body, context);
  // A function that is once given a turtle takes no list in its place.
  const foreign = meanings.find(({ kind }) => kind === "foreign");
  return (
    foreign ?? (isComplete && !isTypeTested(arg, body, context) ? agreed(meanings) : undefined)
  );
}

/** Each thing that a parameter is known to be given. `self`, `*args` and `**kwargs` have none. */
export function possibleMeanings(
  arg: NodeOf<"arg">,
  body: Scope,
  context: Context,
): readonly Meaning[] {
  const { annotation } = arg;
  if (implicitMeaning(arg, body)) return [];
  const head = is(annotation, "Subscript") ? annotation.value : annotation;
  const promised = promisedBy(annotation, body.parent ?? body, context);
  if (head && !promised && !ABSTRACT.test(lastName(head) ?? "")) return [];
  // A bare `list` does not say what it holds.
  const isBare = promised?.kind === "value" && isCollection(promised) && !promised.items;
  if (promised && !isBare) return [promised];
  const { meanings } = findArguments(arg, body, context);
  if (!promised) return meanings;
  const alike = meanings.filter((it) => typeOf(it) === promised.of);
  return alike.length > 0 ? alike : [promised];
}

function implicitMeaning(arg: NodeOf<"arg">, body: Scope): Meaning | undefined {
  const { node, parent } = body;
  if (!parent || !("args" in node) || !("vararg" in node.args)) return undefined;
  const { posonlyargs, args, vararg, kwarg } = node.args;
  if (arg === vararg) return valueOfType("tuple");
  if (arg === kwarg) return valueOfType("dict");
  if (arg !== (posonlyargs[0] ?? args[0]) || !isBoundMethod(body)) return undefined;
  if (arg.arg === "cls") return { kind: "definition", of: parent };
  return arg.arg === "self" ? { kind: "instance", of: parent } : undefined;
}

/** A function that asks for the type of its parameter expects more than one. */
function isTypeTested({ arg }: NodeOf<"arg">, body: Scope, { scopes }: Context): boolean {
  return ["isinstance", "type"].some((test) =>
    scopes.calls
      .get(test)
      ?.some(({ node, scope }) => scope === body && nameOf(node.args[0]) === arg),
  );
}
