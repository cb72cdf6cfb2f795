/** Python's own rules for names: which scope owns each, and everything that binds it. */
import type { Node } from "../../python/ast.ts";
import { forEachChild } from "../../python/fields.ts";
import { append } from "../append.ts";
import { boundBy, OPAQUE, type Source } from "./bindings.ts";
import { collectUses, type Uses } from "./uses.ts";

export interface Binding {
  readonly source: Source;
  /** Where the binding is written, which `global` and `nonlocal` make differ from its owner. */
  readonly scope: Scope;
  readonly line: number;
}

export type Variable = readonly Binding[];

export interface Scope {
  readonly node: Node;
  readonly parent: Scope | undefined;
  readonly variables: Map<string, Binding[]>;
  readonly declarations: Map<string, "Global" | "Nonlocal">;
}

export interface Scopes extends Uses {
  readonly root: Scope;
  /** By the function, lambda, class or comprehension that opens each. */
  readonly byNode: ReadonlyMap<Node, Scope>;
  /** By name alone, whatever their object: nothing here can tell two objects apart. */
  readonly attributes: ReadonlyMap<string, Variable>;
}

const COMPREHENSIONS = new Set(["ListComp", "SetComp", "DictComp", "GeneratorExp"]);
const DEFINITIONS = new Set(["FunctionDef", "AsyncFunctionDef", "Lambda", "ClassDef"]);

export function analyseScopes(module: Node): Scopes {
  const byNode = new Map<Node, Scope>();
  const attributes = new Map<string, Binding[]>();
  const { uses, note } = collectUses();
  const root = open(module, undefined);
  let scope = root;

  function open(node: Node, parent: Scope | undefined): Scope {
    const opened: Scope = { node, parent, variables: new Map(), declarations: new Map() };
    byNode.set(node, opened);
    return opened;
  }

  function visit(node: Node): void {
    if (node.type === "Name" || node.type === "Constant") return;
    record(node, scope, attributes);
    note(node, scope);
    const outer = scope;
    if (DEFINITIONS.has(node.type) || COMPREHENSIONS.has(node.type)) scope = open(node, outer);
    forEachChild(node, visit);
    scope = outer;
  }

  forEachChild(module, visit);
  for (const each of byNode.values()) applyDeclarations(each, root);
  applyStarImports(root);
  return { root, byNode, attributes, ...uses };
}

function record(node: Node, scope: Scope, attributes: Map<string, Binding[]>): void {
  if (node.type === "Global" || node.type === "Nonlocal") {
    for (const name of node.names) scope.declarations.set(name, node.type);
  } else if (node.type === "NamedExpr") {
    // `:=` binds outside of comprehensions.
    let owner = scope;
    while (owner.parent && COMPREHENSIONS.has(owner.node.type)) owner = owner.parent;
    const source = { kind: "value", value: node.value } as const;
    append(owner.variables, node.target.id, { source, scope, line: node.line });
  } else {
    boundBy(node)?.forEach(([name, source]) => {
      const binding = { source, scope, line: node.line };
      if (name.startsWith(".")) return append(attributes, name.slice(1), binding);
      if (scope.node.type === "ClassDef") append(attributes, name, binding);
      append(scope.variables, name, binding);
    });
  }
}

/** Hands the bindings of a `global` or `nonlocal` name over to the scope that owns it. */
function applyDeclarations(scope: Scope, root: Scope): void {
  if (scope === root) return;
  for (const name of scope.declarations.keys()) {
    const bindings = scope.variables.get(name) ?? [];
    scope.variables.delete(name);
    const owner = ownerOf(name, scope) ?? root;
    for (const binding of bindings) append(owner.variables, name, binding);
  }
}

/** `from m import *` may bind any name, unless a later statement is sure to bind it again. */
function applyStarImports(root: Scope): void {
  const star = root.variables.get("*")?.at(-1);
  if (!star || root.node.type !== "Module") return;
  const sure = root.node.body.filter((statement) => {
    return statement.line > star.line && !("orelse" in statement) && boundBy(statement);
  });
  const sureLines = new Set(sure.map(({ line }) => line));
  for (const bindings of root.variables.values()) {
    if (!sureLines.has(bindings[0]?.line ?? 0)) bindings.push({ ...star, source: OPAQUE });
  }
}

/** The variable that a name stands for in a scope. A built-in has none. */
export function lookUp(name: string, scope: Scope): Variable | undefined {
  return ownerOf(name, scope)?.variables.get(name);
}

function ownerOf(name: string, start: Scope): Scope | undefined {
  let isGlobal = false;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    // The names of a class are hidden from the scopes inside it.
    if (scope !== start && scope.node.type === "ClassDef") continue;
    isGlobal ||= scope.declarations.get(name) === "Global";
    if ((!isGlobal || !scope.parent) && scope.variables.has(name)) return scope;
  }
  return undefined;
}
