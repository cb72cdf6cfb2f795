import type { Node } from "../../../python/ast.ts";
import { bare, type Derivation } from "../../derivations/derivation.ts";
import { lastName } from "../../names.ts";
import { is, nameOf, operandsOf, same, subtree } from "../../syntax.ts";
import { recursiveFunctions } from "../recursion.ts";
import { asStep } from "../steps.ts";
import { assignedPairs, usesOperator } from "../surroundings.ts";

/** A `while` or a recursive function that takes `a, b` to `b, a % b`, or subtracts one from the other. */
export const euclid: Derivation = (t) =>
  [...t("while"), ...recursiveFunctions(t)]
    .filter((row) => {
      const { node } = row.context;
      if (is(node, "While") && subtracts(node.body)) return true;
      return (
        usesOperator(row, /Mod/, t) &&
        (is(node, "While") ? divides(node.body) : recursesOnRemainder(node))
      );
    })
    .map(bare);

/** Follows the assignments of one turn, so that it is the same with or without a spare variable. */
function divides(body: readonly Node[]): boolean {
  const values = new Map<string, string>();
  const valueOf = (node: Node): string => {
    if (is(node, "Name")) return values.get(node.id) ?? node.id;
    const operands = operandsOf(node, "Mod").map(valueOf);
    // One remainder is enough, and it keeps the texts short.
    return operands.length > 0 && !operands.join().includes("%") ? operands.join("%") : "?";
  };
  for (const statement of body) {
    const isAugmented = is(statement, "AugAssign");
    const given = assignedPairs(statement).map(([target, value]) => {
      const whole: Node = isAugmented
        ? { ...statement, type: "BinOp", left: statement.target, right: statement.value }
        : value;
      return [nameOf(target) ?? "", valueOf(whole)] as const;
    });
    for (const [name, value] of given) values.set(name, value);
  }
  return [...values].some(([a, b]) => a !== b && values.get(b) === `${a}%${b}`);
}

/** `if a > b: a -= b`, `else: b -= a` */
function subtracts([test]: readonly Node[]): boolean {
  if (!is(test, "If")) return false;
  const [first, second] = [test.body, test.orelse].map(([only]) => only && asStep(only));
  if (first?.means !== "Sub" || second?.means !== "Sub") return false;
  return same(first.result, second.values[0]) && same(second.result, first.values[0]);
}

/** `gcd(b, a % b)` or `gcd(b % a, a)`, in `gcd(a, b)`. */
function recursesOnRemainder(definition: Node): boolean {
  if (!("returns" in definition)) return false;
  const parameters = definition.args.args.map(({ arg }) => arg);
  const nodes = subtree(definition);
  const pairs = nodes.flatMap(assignedPairs);
  const isStep = (kept: Node | undefined, rest: Node | undefined): boolean => {
    const remainder = pairs.find(
      ([target]) => same(target, rest) && !parameters.includes(nameOf(rest) ?? ""),
    )?.[1];
    const [dividend, divisor] = operandsOf(remainder ?? rest, "Mod");
    return (
      same(divisor, kept) &&
      [dividend, divisor].every((it) => parameters.includes(nameOf(it) ?? ""))
    );
  };
  return nodes.some((node) => {
    if (!is(node, "Call") || lastName(node.func) !== definition.name) return false;
    const [first, second, third] = node.args;
    return !third && (isStep(first, second) || isStep(second, first));
  });
}
