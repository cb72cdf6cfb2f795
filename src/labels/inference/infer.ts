/** The questions that matchers put to inference. A program is analysed when the first one comes. */
import type { Node, NodeOf } from "../../python/ast.ts";
import type { Examples } from "../examples.ts";
import type { NodeContext } from "../node-contexts.ts";
import { is } from "../syntax.ts";
import type { Context } from "./context.ts";
import { memberName, type Meaning } from "./meaning.ts";
import { methodOwner, type Owner } from "./methods.ts";
import { possibleMeanings } from "./parameters.ts";
import { libraryBehind } from "./provenance.ts";
import { lookUp, type Binding, type Scope, type Variable } from "./scopes.ts";
import { createContext } from "./solver.ts";
import { meaningOfBinding } from "./sources.ts";

/**
 * The program that is being labelled, which is done without a pause. A weak map would keep each
 * tree alive until a full garbage collection, and that is slow.
 */
let current: { root: NodeContext; examples?: Examples; inference?: Context } | undefined;

/** Tells inference, before the first question, how the program at this root is called. */
export function provideExamples(root: NodeContext, examples: Examples): void {
  current = { root, examples };
}

/** What an expression, at or just under a node in its context, is certain to be. */
export function infer(node: Node, context: NodeContext): Meaning | undefined {
  const inference = inferenceOf(context);
  return inference.meaningOf(node, scopeOf(context, inference));
}

/** The dotted name of the built-in or imported thing that an expression is: `builtins.sum`. */
export function inferMember(node: Node, context: NodeContext): string | undefined {
  return memberName(infer(node, context));
}

/** The real, dotted name of the module that an expression is. */
export function inferModule(node: Node, context: NodeContext): string | undefined {
  const meaning = is(node, "Name") || is(node, "Attribute") ? infer(node, context) : undefined;
  return meaning?.kind === "module" ? meaning.of : undefined;
}

/** Whose method `object.name` is: a built-in type's, or the program's own. */
export function inferOwner(object: Node, name: string, context: NodeContext): Owner {
  const inference = inferenceOf(context);
  return methodOwner(object, name, scopeOf(context, inference), inference);
}

/** Each thing that a parameter is known to be given. */
export function inferArguments({ node, parent }: NodeContext): readonly Meaning[] {
  if (!is(node, "arg") || !parent?.parent) return [];
  const inference = inferenceOf(parent);
  const body = inference.scopes.byNode.get(parent.parent.node);
  return body ? possibleMeanings(node, body, inference) : [];
}

/** The scope that the program, a function, a class or a comprehension opens. */
export function scopeOpenedBy(context: NodeContext): Scope | undefined {
  return inferenceOf(context).scopes.byNode.get(context.node);
}

/** All that binds a name, as seen from a node. A built-in has no variable. */
export function variableNamed(name: string, context: NodeContext): Variable | undefined {
  return lookUp(name, scopeOf(context, inferenceOf(context)));
}

/** What an expression is or, for a name whose bindings disagree, what it was last set to above. */
export function inferLatest(node: Node, context: NodeContext): Meaning | undefined {
  const meaning = infer(node, context);
  if (meaning || !is(node, "Name")) return meaning;
  const latest = latestBinding(node, context);
  return latest && meaningOfBinding(latest, inferenceOf(context));
}

/** The expression that a name was last set to above, or else the node itself. */
export function originOf(node: Node, context: NodeContext): Node {
  const source = is(node, "Name") ? latestBinding(node, context)?.source : undefined;
  if (source?.kind === "annotated") return source.node.value ?? node;
  return source?.kind === "value" || source?.kind === "entered" ? source.value : node;
}

/** The library that an object comes from, if inference cannot tell its type. */
export function inferLibrary(node: Node, context: NodeContext): string | undefined {
  const inference = inferenceOf(context);
  return libraryBehind(node, scopeOf(context, inference), inference);
}

function latestBinding(name: NodeOf<"Name">, context: NodeContext): Binding | undefined {
  return variableNamed(name.id, context)?.findLast(
    ({ source, line }) => line < name.line && source.kind !== "update",
  );
}

function inferenceOf(context: NodeContext): Context {
  let root = context;
  while (root.parent) root = root.parent;
  if (current?.root !== root) current = { root };
  return (current.inference ??= createContext(root.node, { examples: current.examples }));
}

function scopeOf(context: NodeContext, { scopes }: Context): Scope {
  let field = "";
  for (let child = context; child.parent; child = child.parent) {
    const scope = scopes.byNode.get(child.parent.node);
    if (scope && isEvaluatedInside(child, field)) return scope;
    field = child.field;
  }
  return scopes.root;
}

/** Decorators, bases, default values and a comprehension's first iterable belong outside. */
function isEvaluatedInside(
  { node, parent, field, index }: NodeContext,
  innerField: string,
): boolean {
  if (is(node, "comprehension")) return index > 0 || innerField !== "iter";
  return field === "body" || (parent !== undefined && "generators" in parent.node);
}
