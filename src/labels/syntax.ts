/** The questions that matchers ask of expressions. */
import type { BinaryOperator, ConstantKind, Node, NodeOf, NodeType } from "../python/ast.ts";
import { forEachChild } from "../python/fields.ts";

type Maybe<T> = T | null | undefined;

/** The names that constants had before Python 3.8, which labels keep. */
const CONSTANT_NAMES: Readonly<Record<ConstantKind, string>> = {
  int: "Num",
  float: "Num",
  complex: "Num",
  str: "Str",
  bytes: "Bytes",
  bool: "NameConstant",
  None: "NameConstant",
  Ellipsis: "Ellipsis",
};

export function is<Type extends NodeType>(
  node: Maybe<Node>,
  type: Type,
): node is Node & NodeOf<Type> {
  return node?.type === type;
}

/** A learner reads `-1` as a number, not as an operator applied to one. */
export function foldSign(node: Node): Node {
  if (node.type !== "UnaryOp" || node.op !== "USub") return node;
  const { operand, line } = node;
  if (operand.type !== "Constant" || CONSTANT_NAMES[operand.kind] !== "Num") return node;
  return { ...operand, line, value: `-${operand.value}` };
}

/** The type of a node, as labels spell it. */
export function typeName(written: Node): string {
  const node = foldSign(written);
  return node.type === "Constant" ? CONSTANT_NAMES[node.kind] : node.type;
}

export function nameOf(node: Maybe<Node>): string | undefined {
  return is(node, "Name") ? node.id : undefined;
}

/** The text of a number, with its sign. */
export function numberOf(written: Maybe<Node>): string | undefined {
  const node = written && foldSign(written);
  return is(node, "Constant") && CONSTANT_NAMES[node.kind] === "Num" ? node.value : undefined;
}

/** The text of a number, `True`, `False` or `None`. */
export function scalarOf(node: Maybe<Node>): string | undefined {
  const isKeyword = is(node, "Constant") && CONSTANT_NAMES[node.kind] === "NameConstant";
  return isKeyword ? node.value : numberOf(node);
}

/** The text of an atom: a name or a scalar. */
export function atomOf(node: Maybe<Node>): string | undefined {
  return nameOf(node) ?? scalarOf(node);
}

/** The items of a tuple or a list, and none for anything else. */
export function itemsOf(node: Maybe<Node>): readonly Node[] {
  return is(node, "Tuple") || is(node, "List") ? node.elts : [];
}

/** The name that `name(…)` calls. */
export function calleeOf(node: Maybe<Node>): string | undefined {
  return is(node, "Call") ? nameOf(node.func) : undefined;
}

/** The positional arguments of a call to `callee`. */
export function argumentsOf(node: Maybe<Node>, callee: string): readonly Node[] | undefined {
  return is(node, "Call") && nameOf(node.func) === callee ? node.args : undefined;
}

/** The two operands of one of these operators, and none for anything else. */
export function operandsOf(node: Maybe<Node>, ...operators: BinaryOperator[]): readonly Node[] {
  return is(node, "BinOp") && operators.includes(node.op) ? [node.left, node.right] : [];
}

/** A node and its descendants, in preorder. A negative number is a leaf. */
export function subtree(root: Node): Node[] {
  const nodes: Node[] = [];
  function visit(node: Node): void {
    nodes.push(node);
    if (foldSign(node) === node) forEachChild(node, visit);
  }
  visit(root);
  return nodes;
}

/** The names and scalars in an expression, except the names of the functions that it calls. */
export function atomsIn(root: Node): Node[] {
  const atoms: Node[] = [];
  function visit(node: Node, field: string): void {
    if (atomOf(node) === undefined) forEachChild(node, visit);
    else if (field !== "func") atoms.push(node);
  }
  visit(root, "");
  return atoms;
}

/** Whether two expressions are there and read the same. */
export function same(a: Maybe<Node>, b: Maybe<Node>): boolean {
  if (!a || a.type !== b?.type) return false;
  return a.type === "Name" ? a.id === nameOf(b) : equal(a, b);
}

const PLACE_KEYS = new Set(["line", "endLine", "ctx"]);

function equal(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => PLACE_KEYS.has(key) || equal(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
