/** What an expression is, given what its parts are. */
import type { ConstantKind, Node, NodeOf } from "../../python/ast.ts";
import { foldSign, is, numberOf } from "../syntax.ts";
import { instanceOf, promisedBy } from "./annotations.ts";
import { RESULT } from "./bindings.ts";
import { entryOf, itemOf, shapeOf } from "./contents.ts";
import type { Context } from "./context.ts";
import { isEnclosed, partOf } from "./foreign.ts";
import { FUNCTION_RESULTS, KNOWN_SUBMODULES, METHOD_RESULTS } from "./library.ts";
import type { ValueType } from "./value-type.ts";
import { common, typeOf, valueOfType, type Contents, type Meaning } from "./meaning.ts";
import { isSequence, operate } from "./operations.ts";
import type { Scope } from "./scopes.ts";

const CONSTANTS: Partial<Record<ConstantKind, ValueType>> = {
  str: "string",
  bytes: "bytes",
  int: "int",
  float: "float",
};

const COLLECTIONS = {
  List: "list",
  ListComp: "list",
  Tuple: "tuple",
  Set: "set",
  SetComp: "set",
} as const;

/** The first items of a long display stand for the others. */
const ITEMS_READ = 12;

/** Anything but a name, whose meaning comes from its bindings. */
export function evaluate(node: Node, scope: Scope, context: Context): Meaning | undefined {
  const meaningOf = (part: Node): Meaning | undefined => context.meaningOf(part, scope);
  const contents = (parts: readonly (Node | null)[]): Contents =>
    parts.slice(0, ITEMS_READ).map((part) => (part ? meaningOf(foldSign(part)) : undefined));
  const made = (part: Node): Contents => [
    context.meaningOf(part, context.scopes.byNode.get(node) ?? scope),
  ];
  switch (node.type) {
    case "Constant":
      return valueOfType(CONSTANTS[node.kind]);
    case "JoinedStr":
      return valueOfType("string");
    case "List":
    case "Tuple":
    case "Set":
      return { kind: "value", of: COLLECTIONS[node.type], items: contents(node.elts) };
    case "ListComp":
    case "SetComp":
      return { kind: "value", of: COLLECTIONS[node.type], items: made(node.elt) };
    case "Dict":
      return {
        kind: "value",
        of: "dict",
        items: contents(node.keys),
        values: contents(node.values),
      };
    case "DictComp":
      return { kind: "value", of: "dict", items: made(node.key), values: made(node.value) };
    case "Attribute":
      return attributeOf(meaningOf(node.value), node.attr, context);
    case "Call":
      return resultOf(node, scope, context);
    case "BinOp":
    case "AugAssign":
      return valueOfType(operate(node, (operand) => typeOf(meaningOf(operand)), context));
    case "Subscript":
      return subscript(meaningOf(node.value), node.slice);
    case "IfExp":
      return common(meaningOf(node.body), meaningOf(node.orelse));
    case "BoolOp":
      return node.values.map(meaningOf).reduce(common);
    case "NamedExpr":
      return meaningOf(node.value);
    default:
      return undefined;
  }
}

/** What a dotted name is, once imported. */
export function imported(name: string, context: Context): Meaning {
  const isModule = context.scopes.modules.has(name) || KNOWN_SUBMODULES.has(name);
  const own = context.meaningInProgram(name.slice(name.lastIndexOf(".") + 1));
  return own ?? { kind: isModule ? "module" : "member", of: name };
}

function attributeOf(
  owner: Meaning | undefined,
  name: string,
  context: Context,
): Meaning | undefined {
  if (owner?.kind === "module") return imported(`${owner.of}.${name}`, context);
  if (isEnclosed(owner)) return partOf(owner, name);
  const variable = owner?.kind === "instance" ? context.scopes.attributes.get(name) : undefined;
  return variable && shapeOf(context.meaningOfVariable(variable));
}

function resultOf({ func }: NodeOf<"Call">, scope: Scope, context: Context): Meaning | undefined {
  if (!is(func, "Attribute")) return resultOfCalling(context.meaningOf(func, scope), context);
  const owner = context.meaningOf(func.value, scope);
  if (owner?.kind === "value" || owner?.kind === "foreign") {
    const type = METHOD_RESULTS.get(`${owner.of}.${func.attr}`);
    if (!type) return partOf(owner, func.attr);
    // The lists and tuples that strings and files give are of strings.
    const isOfStrings = (owner.of === "string" || owner.of === "file") && /list|tuple/.test(type);
    return { kind: "value", of: type, items: isOfStrings ? [itemOf(owner)] : undefined };
  }
  return resultOfCalling(attributeOf(owner, func.attr, context), context);
}

function resultOfCalling(callee: Meaning | undefined, context: Context): Meaning | undefined {
  if (callee?.kind === "member" && FUNCTION_RESULTS.has(callee.of)) {
    return valueOfType(FUNCTION_RESULTS.get(callee.of));
  }
  if (callee?.kind !== "definition" || !is(callee.of.node, "FunctionDef"))
    return instanceOf(callee);
  const { decorator_list, returns } = callee.of.node;
  // A decorator may put anything in the place of a function.
  if (decorator_list.length > 0) return undefined;
  if (returns) return promisedBy(returns, callee.of.parent ?? callee.of, context);
  const result = callee.of.variables.get(RESULT);
  return result && context.meaningOfVariable(result);
}

/** `Stack[int]` is still the class `Stack`. */
function subscript(whole: Meaning | undefined, slice: Node): Meaning | undefined {
  if (whole?.kind === "definition") return is(whole.of.node, "ClassDef") ? whole : undefined;
  if (whole?.kind === "foreign") return partOf(whole);
  if (whole?.kind !== "value") return undefined;
  if (whole.of === "dict") return entryOf(whole);
  if (!isSequence(whole.of)) return undefined;
  if (is(slice, "Slice")) return { ...whole, items: whole.items && [itemOf(whole)] };
  const rank = numberOf(slice);
  return itemOf(whole, rank === undefined ? undefined : Number(rank));
}
