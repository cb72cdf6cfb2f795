/** Which library an object of unknown type comes from, as the items of `tree.findall("book")` do. */
import type { Node } from "../../python/ast.ts";
import { is } from "../syntax.ts";
import { RESULT, type Source } from "./bindings.ts";
import type { Context } from "./context.ts";
import { lookUp, type Scope, type Variable } from "./scopes.ts";

/** The modules that give built-in values, or give back what they were given. */
const PLAIN_MODULES = new Set(
  `ast builtins collections copy csv functools heapq itertools json operator os pathlib pickle random
  re shelve string sys textwrap toml tomllib yaml`.split(/\s+/),
);

/** The attributes and methods by which an object of a library gives a dictionary or a string. */
const PLAIN_PARTS =
  /dict|json|text|^(attrib|attrs|content|decode|get|headers|loads?|lower|read\w*|split|string|strip|upper)$/i;

const MOST_STEPS = 12;

/** Follows calls, attributes, items and first bindings back to an imported name. */
export function libraryBehind(start: Node, from: Scope, context: Context): string | undefined {
  if (context.scopes.modules.size === 0) return undefined;
  let steps = 0;

  function ofExpression(node: Node, scope: Scope): string | undefined {
    const meaning = context.meaningOf(node, scope);
    if (++steps > MOST_STEPS || meaning?.kind === "value") return undefined;
    if (meaning?.kind === "module" || meaning?.kind === "member" || meaning?.kind === "foreign") {
      const [root = ""] = meaning.of.split(".");
      return PLAIN_MODULES.has(root) || !context.scopes.modules.has(root) ? undefined : root;
    }
    return ofUnknown(node, scope);
  }

  function ofUnknown(node: Node, scope: Scope): string | undefined {
    if (is(node, "Name")) return ofVariable(lookUp(node.id, scope));
    if (is(node, "Call")) return ofExpression(node.func, scope);
    if (is(node, "Subscript") || is(node, "Await")) return ofExpression(node.value, scope);
    if (!is(node, "Attribute") || PLAIN_PARTS.test(node.attr)) return undefined;
    return context.meaningOf(node.value, scope)?.kind === "instance"
      ? ofVariable(context.scopes.attributes.get(node.attr))
      : ofExpression(node.value, scope);
  }

  function ofVariable(variable: Variable | undefined): string | undefined {
    const [first] = variable ?? [];
    return first && ofSource(first.source, first.scope);
  }

  function ofSource(source: Source, scope: Scope): string | undefined {
    if ("value" in source) return ofExpression(source.value, scope);
    if (source.kind === "definition") {
      return ofVariable(context.scopes.byNode.get(source.node)?.variables.get(RESULT));
    }
    if (source.kind !== "parameter" || !is(scope.node, "FunctionDef")) return undefined;
    const [call] = context.scopes.calls.get(scope.node.name) ?? [];
    const given = call?.node.args[scope.node.args.args.indexOf(source.node)];
    return given && ofExpression(given, call.scope);
  }

  return ofExpression(start, from);
}
