/** The questions that matchers put to inference. A program is analysed when the first one comes. */
import type { Node } from "../../python/ast.ts";
import type { Site } from "../sites.ts";
import { is } from "../syntax.ts";
import type { Context } from "./context.ts";
import { memberName, type Meaning } from "./meaning.ts";
import { methodOwner, type Owner } from "./methods.ts";
import type { Scope } from "./scopes.ts";
import { createContext } from "./solver.ts";

const contexts = new WeakMap<Site, Context>();

/** What an expression, at or just under a site, is certain to be. */
export function infer(node: Node, site: Site): Meaning | undefined {
  const context = contextOf(site);
  return context.meaningOf(node, scopeOf(site, context));
}

/** The dotted name of the built-in or imported thing that an expression is: `builtins.sum`. */
export function inferMember(node: Node, site: Site): string | undefined {
  return memberName(infer(node, site));
}

/** The real, dotted name of the module that an expression is. */
export function inferModule(node: Node, site: Site): string | undefined {
  const meaning = is(node, "Name") || is(node, "Attribute") ? infer(node, site) : undefined;
  return meaning?.kind === "module" ? meaning.of : undefined;
}

/** Whose method `object.name` is: a built-in type's, or the program's own. */
export function inferOwner(object: Node, name: string, site: Site): Owner {
  const context = contextOf(site);
  return methodOwner(object, name, scopeOf(site, context), context);
}

function contextOf(site: Site): Context {
  let root = site;
  while (root.parent) root = root.parent;
  let context = contexts.get(root);
  if (!context) contexts.set(root, (context = createContext(root.node)));
  return context;
}

function scopeOf(site: Site, { scopes }: Context): Scope {
  let field = "";
  for (let child = site; child.parent; child = child.parent) {
    const scope = scopes.byNode.get(child.parent.node);
    if (scope && isEvaluatedInside(child, field)) return scope;
    field = child.field;
  }
  return scopes.root;
}

/** Decorators, bases, default values and a comprehension's first iterable belong outside. */
function isEvaluatedInside({ node, parent, field, index }: Site, innerField: string): boolean {
  if (is(node, "comprehension")) return index > 0 || innerField !== "iter";
  return field === "body" || (parent !== undefined && "generators" in parent.node);
}
