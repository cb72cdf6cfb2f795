/** What a function is given, by its own program and by the examples of its exercise. */
import type { Node, NodeOf } from "../../python/ast.ts";
import { is, nameOf, scalarOf } from "../syntax.ts";
import { promisedBy } from "./annotations.ts";
import type { Context } from "./context.ts";
import type { Meaning } from "./meaning.ts";
import { givenByPytest } from "./pytest.ts";
import type { Scope } from "./scopes.ts";
import type { CallSite } from "./uses.ts";

export type Definition = NodeOf<"FunctionDef" | "AsyncFunctionDef">;

/** The arguments of one parameter. */
export interface Given {
  /** Those of which something is known. */
  readonly meanings: readonly Meaning[];
  /** False if the program alone gives it values, and one of them is unknown. */
  readonly isComplete: boolean;
}

export function isDefinition(node: Node): node is Definition {
  return is(node, "FunctionDef") || is(node, "AsyncFunctionDef");
}

/** Whether a function is a method whose first parameter is its object or its class. */
export function isBoundMethod({ node, parent }: Scope): boolean {
  if (!is(parent?.node, "ClassDef") || !isDefinition(node)) return false;
  return node.decorator_list.every((decorator) => nameOf(decorator) !== "staticmethod");
}

/** `body` is the scope of the function. Recursive calls and calls that must fail do not count. */
export function findArguments(arg: NodeOf<"arg">, body: Scope, context: Context): Given {
  const { node: definition, parent } = body;
  if (!isDefinition(definition) || !parent) return { meanings: [], isComplete: false };
  const built = definition.name === "__init__" && is(parent.node, "ClassDef") && parent.node;
  const [called, name] = built ? [parent, built.name] : [body, definition.name];
  const rank = positionalsOf(definition).indexOf(arg) - Number(isBoundMethod(body));

  const passedIn = (caller: Context): (Meaning | undefined)[] =>
    callsOf(called, name, caller, caller !== context).flatMap(({ node, scope }) => {
      const given = scope === body ? undefined : argumentOf(node, arg.arg, rank);
      return given && scalarOf(given) !== "None" ? [known(caller.meaningOf(given, scope))] : [];
    });
  const own = passedIn(context);
  const shown = [
    ...givenByPytest(arg, definition, parent, context).map(known),
    ...context
      .examplesOf(name)
      .flatMap((example) => [...passedIn(example), promisedByStub(arg, definition, example)]),
  ].filter((it) => it !== undefined);
  return {
    meanings: [...shown, ...own.filter((it) => it !== undefined)],
    isComplete: shown.length > 0 || !own.includes(undefined),
  };
}

function positionalsOf({ args }: Definition): NodeOf<"arg">[] {
  return [...args.posonlyargs, ...args.args];
}

/** A name that nothing binds, as in the `f(marks)` of a statement, tells nothing. */
function known(meaning: Meaning | undefined): Meaning | undefined {
  return meaning?.kind === "member" || meaning?.kind === "module" ? undefined : meaning;
}

function argumentOf(call: NodeOf<"Call">, name: string, rank: number): Node | undefined {
  const isShifted = call.args.slice(0, rank + 1).some((it) => is(it, "Starred"));
  const positional = isShifted ? undefined : call.args[rank];
  return call.keywords.find(({ arg }) => arg === name)?.value ?? positional;
}

/** An example may reach the program through any module or fixture, so there a name is enough. */
function callsOf(called: Scope, name: string, caller: Context, isExample: boolean): CallSite[] {
  const { calls, aliases } = caller.scopes;
  const owner = called.parent;
  const isMethod = is(owner?.node, "ClassDef");
  const plain = isMethod ? [] : [name, ...(aliases.get(name) ?? [])];
  const direct = plain
    .flatMap((it) => calls.get(it) ?? [])
    .filter(({ node, scope }) => isExample || caller.meaningOf(node.func, scope)?.of === called);
  const dotted = (isMethod || isExample ? (calls.get(`.${name}`) ?? []) : []).filter((site) => {
    const { func } = site.node;
    const object = is(func, "Attribute") ? caller.meaningOf(func.value, site.scope) : undefined;
    if (object?.kind === "instance") return object.of === owner;
    if (object?.kind === "definition") return object.of === owner && !isBoundMethod(called);
    if (object?.kind === "module") return isExample && !isMethod;
    return isExample && (object === undefined || object.kind === "member");
  });
  return [...direct, ...dotted].filter(({ mustFail }) => !mustFail);
}

/** A starter or a statement may annotate the parameter that the solution leaves bare. */
function promisedByStub(
  arg: NodeOf<"arg">,
  definition: Definition,
  example: Context,
): Meaning | undefined {
  const { root } = example.scopes;
  const source = root.variables.get(definition.name)?.[0]?.source;
  if (source?.kind !== "definition" || !isDefinition(source.node)) return undefined;
  const twin = positionalsOf(source.node)[positionalsOf(definition).indexOf(arg)];
  return promisedBy(twin?.annotation, root, example);
}
