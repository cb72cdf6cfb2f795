/** What a program does with its names, besides binding them. */
import type { Node, NodeOf } from "../../python/ast.ts";
import { append } from "../append.ts";
import { lastName } from "../names.ts";
import { is, itemsOf, nameOf } from "../syntax.ts";
import type { Scope } from "./scopes.ts";

export interface CallSite {
  readonly node: NodeOf<"Call">;
  readonly scope: Scope;
  /** Whether its block expects an exception, so that its arguments may be wrong on purpose. */
  readonly mustFail: boolean;
}

export interface Uses {
  /** The dotted names that `import` statements prove to be modules. */
  readonly modules: ReadonlySet<string>;
  /** The modules of `from m import *`, in order. */
  readonly stars: readonly string[];
  /** The other names under which a name is imported. */
  readonly aliases: ReadonlyMap<string, readonly string[]>;
  /** The calls of each name. That of an attribute starts with a dot. */
  readonly calls: ReadonlyMap<string, readonly CallSite[]>;
  /** The variables whose items are replaced or added to, by name alone. */
  readonly altered: ReadonlySet<string>;
}

const ADDS_ITEMS = /^(add|append|extend|insert|setdefault|update)$/;

/** `uses` fills up as `note` is told of each node, in the order of the text. */
export function collectUses(): { uses: Uses; note: (node: Node, scope: Scope) => void } {
  const modules = new Set<string>();
  const stars: string[] = [];
  const aliases = new Map<string, string[]>();
  const calls = new Map<string, CallSite[]>();
  const altered = new Set<string>();
  let failsUntil = 0;

  function addModule(name: string): void {
    modules.add(name);
    if (name.includes(".")) addModule(name.slice(0, name.lastIndexOf(".")));
  }

  function note(node: Node, scope: Scope): void {
    if (node.type === "Call") {
      const name = is(node.func, "Attribute") ? `.${node.func.attr}` : nameOf(node.func);
      if (name) append(calls, name, { node, scope, mustFail: node.line <= failsUntil });
    } else if (node.type === "Attribute" || node.type === "Subscript") {
      const name = alteredBy(node);
      if (name) altered.add(name);
    } else if (node.type === "With" || node.type === "Try") {
      if (expectsFailure(node)) failsUntil = node.body.at(-1)?.endLine ?? 0;
    } else if (node.type === "Import" || node.type === "ImportFrom") noteImport(node);
  }

  function noteImport(node: NodeOf<"Import" | "ImportFrom">): void {
    if (node.type === "Import") return node.names.forEach(({ name }) => addModule(name));
    for (const { name, asname } of node.names) if (asname) append(aliases, name, asname);
    if (!node.module || node.level) return;
    addModule(node.module);
    if (node.names[0]?.name === "*") stars.push(node.module);
  }

  return { uses: { modules, stars, aliases, calls, altered }, note };
}

/** The variable whose items a node replaces or adds to: the `grid` of `grid[i][j] = 0`. */
function alteredBy(node: Node): string | undefined {
  if (is(node, "Subscript")) return node.ctx === "Store" ? rootOf(node) : undefined;
  const isAdding = is(node, "Attribute") && ADDS_ITEMS.test(node.attr);
  return isAdding ? rootOf(node.value) : undefined;
}

function rootOf(node: Node): string | undefined {
  return is(node, "Subscript") ? rootOf(node.value) : nameOf(node);
}

/** Whether a block tries wrong arguments on purpose: `with pytest.raises(…)`, `except TypeError`. */
function expectsFailure(node: Node): boolean {
  if (is(node, "With")) {
    return node.items.some(
      ({ context_expr: it }) => is(it, "Call") && /raises/i.test(lastName(it.func) ?? ""),
    );
  }
  const caught = is(node, "Try") ? node.handlers.flatMap(({ exception }) => exception ?? []) : [];
  return caught.some((it) => [it, ...itemsOf(it)].some((type) => nameOf(type) === "TypeError"));
}
