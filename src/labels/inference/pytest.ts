/** What pytest gives to the parameters of a test: the cases of `parametrize`, or a fixture. */
import type { Node, NodeOf } from "../../python/ast.ts";
import { lastName } from "../names.ts";
import { is, itemsOf } from "../syntax.ts";
import { RESULT } from "./bindings.ts";
import { elementOf, itemOf } from "./contents.ts";
import type { Context } from "./context.ts";
import type { Meaning } from "./meaning.ts";
import { lookUp, type Scope } from "./scopes.ts";

/** `scope` is the one where the test is defined. */
export function givenByPytest(
  { arg: name }: NodeOf<"arg">,
  test: { readonly name: string; readonly decorator_list: readonly Node[] },
  scope: Scope,
  context: Context,
): (Meaning | undefined)[] {
  if (!test.name.startsWith("test")) return [];
  const cases = test.decorator_list.flatMap((it) => casesOf(name, it, scope, context));
  return cases.length > 0 ? cases : [fixtureNamed(name, scope, context)];
}

function casesOf(
  name: string,
  decorator: Node,
  scope: Scope,
  context: Context,
): (Meaning | undefined)[] {
  const [header, table] = argumentsTo("parametrize", decorator) ?? [];
  if (!header || !table) return [];
  const names = [header, ...itemsOf(header)].flatMap((it) =>
    is(it, "Constant") ? (it.value.match(/[^\s,]+/g) ?? []) : [],
  );
  const rank = names.indexOf(name);
  if (rank < 0) return [];
  const pick = (row: Meaning | undefined): Meaning | undefined =>
    names.length > 1 ? itemOf(row, rank) : row;
  if (itemsOf(table).length === 0) return [pick(elementOf(table, scope, context))];
  return itemsOf(table).map((row) => {
    const cell = argumentsTo("param", row)?.[rank];
    return cell ? context.meaningOf(cell, scope) : pick(context.meaningOf(row, scope));
  });
}

function argumentsTo(callee: string, node: Node): readonly Node[] | undefined {
  return is(node, "Call") && lastName(node.func) === callee ? node.args : undefined;
}

function fixtureNamed(name: string, scope: Scope, context: Context): Meaning | undefined {
  const source = lookUp(name, scope)?.[0]?.source;
  if (source?.kind !== "definition") return undefined;
  const result = context.scopes.byNode.get(source.node)?.variables.get(RESULT);
  return result && context.meaningOfVariable(result);
}
