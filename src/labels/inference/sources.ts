/** What one binding gives to its variable. */
import type { Node, NodeOf } from "../../python/ast.ts";
import { is, nameOf } from "../syntax.ts";
import { promisedBy } from "./annotations.ts";
import type { Context } from "./context.ts";
import { imported } from "./expressions.ts";
import type { ValueType } from "./value-type.ts";
import { common, memberName, typeOf, valueOfType, type Meaning } from "./meaning.ts";
import type { Binding, Scope } from "./scopes.ts";

export function meaningOfBinding(
  { source, scope }: Binding,
  context: Context,
): Meaning | undefined {
  switch (source.kind) {
    case "value":
      return context.meaningOf(source.value, scope);
    case "element":
      return valueOfType(elementOf(source.value, scope, context));
    case "update":
      return context.meaningOf(source.node, scope);
    case "annotated":
      return meaningOfAnnotated(source.node, scope, context);
    case "parameter":
      return meaningOfParameter(source.node, scope, context);
    case "definition": {
      const body = context.scopes.byNode.get(source.node);
      return body && { kind: "definition", of: body };
    }
    case "module":
      return { kind: "module", of: source.name };
    case "member":
      return imported(source.name, context);
    case "opaque":
      return undefined;
  }
}

/** What iterating gives: characters, the words of a `split`, the numbers of a `range`. */
function elementOf(iterable: Node, scope: Scope, context: Context): ValueType | undefined {
  if (typeOf(context.meaningOf(iterable, scope)) === "string") return "string";
  if (!is(iterable, "Call")) return undefined;
  const { func } = iterable;
  if (is(func, "Attribute") && /^(r?split|splitlines|r?partition)$/.test(func.attr)) {
    return typeOf(context.meaningOf(func.value, scope)) === "string" ? "string" : undefined;
  }
  return memberName(context.meaningOf(func, scope)) === "builtins.range" ? "int" : undefined;
}

function meaningOfAnnotated(
  { annotation, value }: NodeOf<"AnnAssign">,
  scope: Scope,
  context: Context,
): Meaning | undefined {
  const promised = promisedBy(annotation, scope, context);
  const given = value ? context.meaningOf(value, scope) : undefined;
  return promised && given ? common(promised, given) : (promised ?? given);
}

function meaningOfParameter(
  arg: NodeOf<"arg">,
  scope: Scope,
  context: Context,
): Meaning | undefined {
  const { node, parent } = scope;
  if (!parent || !("args" in node) || !("vararg" in node.args)) return undefined;
  const { posonlyargs, args, vararg, kwarg } = node.args;
  if (arg === vararg) return valueOfType("tuple");
  if (arg === kwarg) return valueOfType("dict");
  if (arg === (posonlyargs[0] ?? args[0]) && isBoundMethod(scope)) {
    if (arg.arg === "self") return { kind: "instance", of: parent };
    if (arg.arg === "cls") return { kind: "definition", of: parent };
  }
  if (arg.annotation) return promisedBy(arg.annotation, parent, context);
  return is(node, "FunctionDef") ? foreignArgument(arg, node, context) : undefined;
}

/** A function that is once given a turtle takes no list in its place. A list proves nothing. */
function foreignArgument(
  arg: NodeOf<"arg">,
  { name, args }: NodeOf<"FunctionDef">,
  context: Context,
): Meaning | undefined {
  if (context.scopes.modules.size === 0) return undefined;
  const rank = [...args.posonlyargs, ...args.args].indexOf(arg);
  for (const { node, scope } of context.scopes.calls.get(name) ?? []) {
    const given = node.keywords.find((it) => it.arg === arg.arg)?.value ?? node.args[rank];
    const meaning = given && context.meaningOf(given, scope);
    if (meaning?.kind === "foreign") return meaning;
  }
  return undefined;
}

function isBoundMethod({ node, parent }: Scope): boolean {
  if (!is(parent?.node, "ClassDef") || !("decorator_list" in node)) return false;
  return node.decorator_list.every((decorator) => nameOf(decorator) !== "staticmethod");
}
