import type { BinaryOperator, Node } from "../../../python/ast.ts";
import { bare, type Derivation } from "../../derivations/derivation.ts";
import { lastName } from "../../names.ts";
import { is, nameOf, operandsOf, same, subtree } from "../../syntax.ts";
import { recursiveFunctions } from "../recursion.ts";
import { asStep, type Step } from "../steps.ts";
import { assignedPairs, usesOperator } from "../surroundings.ts";

/** A `while` or a recursive function that takes `a, b` to `b, a % b`, or each from the other. */
export const euclid: Derivation = (t) =>
  [...t("while"), ...recursiveFunctions(t)]
    .filter((row) => usesOperator(row, /Mod|Sub/, t))
    .filter(({ context: { node } }) =>
      is(node, "While") ? divides(node.body) || takesTurns(node.body) : recurses(node),
    )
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

/** `if a > b: a -= b`, `else: b -= a`, or the same with `%=`. */
function takesTurns(body: readonly Node[]): boolean {
  const steps = body
    .flatMap((node) => (is(node, "If") ? subtree(node) : []))
    .flatMap((node) => asStep(node) ?? [])
    .filter(({ means }) => means === "Sub" || means === "Mod");
  const reduces = (a: Step, b: Step): boolean => a !== b && same(a.values[0], b.result);
  return steps.some((a) => steps.some((b) => reduces(a, b) && reduces(b, a)));
}

/** In `gcd(a, b)`: `gcd(b, a % b)`, `gcd(b % a, a)`, or both `gcd(a - b, b)` and `gcd(a, b - a)`. */
function recurses(definition: Node): boolean {
  if (!("returns" in definition)) return false;
  const isParameter = (node: Node | undefined): boolean =>
    definition.args.args.some(({ arg }) => arg === nameOf(node));
  const nodes = subtree(definition);
  const locals = nodes.flatMap(assignedPairs).filter(([target]) => !isParameter(target));
  const isReduced = (
    rest: Node | undefined,
    kept: Node | undefined,
    by: BinaryOperator,
  ): boolean => {
    const value = locals.find(([target]) => same(target, rest))?.[1] ?? rest;
    const [left, right] = operandsOf(value, by);
    return same(right, kept) && isParameter(left) && isParameter(right);
  };
  const callsBy = (operator: BinaryOperator): number =>
    nodes.filter((node) => {
      if (!is(node, "Call") || lastName(node.func) !== definition.name) return false;
      const [a, b, third] = node.args;
      return !third && (isReduced(a, b, operator) || isReduced(b, a, operator));
    }).length;
  return callsBy("Mod") > 0 || callsBy("Sub") > 1;
}
