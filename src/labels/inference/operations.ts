import type { Node, NodeOf } from "../../python/ast.ts";
import { is } from "../syntax.ts";
import type { Context } from "./context.ts";
import { ARRAY_LIBRARIES } from "./library.ts";
import type { ValueType } from "./value-type.ts";

type Operation = NodeOf<"BinOp" | "AugAssign">;
type Known = ValueType | undefined;

const KEEPS_INTEGERS = new Set(["Add", "Sub", "Mult", "FloorDiv", "Mod"]);

export function isSequence(type: Known): boolean {
  return type === "string" || type === "bytes" || type === "list" || type === "tuple";
}

function sidesOf(node: Operation): readonly [left: Node, right: Node] {
  return is(node, "BinOp") ? [node.left, node.right] : [node.target, node.value];
}

/** The type of the result of an operator. */
export function operate(
  node: Operation,
  typeOf: (operand: Node) => Known,
  context: Context,
): Known {
  const sides = sidesOf(node);
  const [left, right] = sides.map(typeOf);
  if (left === "int" && right === "int") return KEEPS_INTEGERS.has(node.op) ? "int" : undefined;
  switch (node.op) {
    case "Add":
      return is(node, "AugAssign") ? extend(left) : concatenate(left, right, context);
    case "Mult":
      return replicate(sides[0], left, right, context) ?? replicate(sides[1], right, left, context);
    case "Mod":
      return left === "string" || left === "bytes" ? left : undefined;
    case "BitOr":
      return left === "dict" || right === "dict" ? "dict" : combineSets(left, right);
    case "BitAnd":
    case "BitXor":
    case "Sub":
      return combineSets(left, right);
    default:
      return undefined;
  }
}

/** One set is enough: the other operand is then a set, or the keys of a dictionary. */
function combineSets(left: Known, right: Known): Known {
  return left === "set" || right === "set" ? "set" : undefined;
}

/** An array is the one common thing that takes a list as an operand, and makes no list of it. */
function mayMeetArrays({ scopes }: Context): boolean {
  return ARRAY_LIBRARIES.some((library) => scopes.modules.has(library));
}

/** One known operand is enough, since Python joins only sequences of the same type. */
function concatenate(left: Known, right: Known, context: Context): Known {
  const type = left ?? right;
  if (!isSequence(type) || type !== (right ?? left)) return undefined;
  return type === "string" || left === right || !mayMeetArrays(context) ? type : undefined;
}

/** Only the target tells what `+=` does: a list can be extended with a string. */
function extend(target: Known): Known {
  return isSequence(target) ? target : undefined;
}

/** `[0] * n` is a list, whatever is known of `n`. */
function replicate(operand: Node, type: Known, count: Known, context: Context): Known {
  if (!isSequence(type)) return undefined;
  const isWrittenOut = is(operand, "List") || is(operand, "Tuple");
  const isSure = type === "string" || count === "int" || isWrittenOut || !mayMeetArrays(context);
  return isSure ? type : undefined;
}
