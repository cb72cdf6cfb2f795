import { asAssignment } from "../assignment.ts";
import {
  bare,
  onNode,
  type Derivation,
  type Derived,
  type Tables,
} from "../derivations/derivation.ts";
import { isHinted } from "../rows.ts";
import type { Row } from "../store.ts";
import { calleeOf, is, subtree } from "../syntax.ts";
import { callGraphOf, reachedFrom } from "./call-graph.ts";

/** The labels that describe a recursive function, and how `recursion` repeats each. */
const ASPECTS: readonly (readonly [prefix: string, repeat: (row: Row) => Derived])[] = [
  ["recursive_function", bare],
  ["recursive_call_count", (row) => [row, `calls:${row.suffix}`]],
  ["deeply_recursive_function", (row) => [row, "deep"]],
  ["tail_recursive_function", (row) => [row, "tail"]],
  ["recursion_kind", (row) => [row, row.suffix]],
];

/** In a method `sum`, `sum(…)` calls the built-in function. */
export const recursion: Derivation = (t) => {
  const isGenuine = (row: Row): boolean =>
    isHinted(row) || (onNode(row.node, t("method")).length === 0 && !hidesItsName(row));
  return ASPECTS.flatMap(([prefix, repeat]) => t(prefix).filter(isGenuine).map(repeat));
};

/** `def area(area): …area()` */
function hidesItsName({ context: { node } }: Row): boolean {
  if (!("returns" in node)) return false;
  return node.args.args.some(({ arg }) => arg === node.name);
}

/** A function that calls itself through another. */
export const mutualRecursion: Derivation = (t) => {
  if (t("function").length < 2) return [];
  const graph = callGraphOf(t);
  const comesBack = ({ context: { node } }: Row): boolean => {
    const others = graph.get(node)?.filter((callee) => callee !== node && graph.has(callee)) ?? [];
    return others.length > 0 && reachedFrom(others, graph).has(node);
  };
  return t("function").filter(comesBack).map(bare);
};

/** `double = lambda n: 2 + double(n - 1) if n else 0` */
export const recursiveLambda: Derivation = (t) =>
  t("single_assignment")
    .filter(({ suffix, context: { node } }) => {
      const value = asAssignment(node)?.value;
      // `show = lambda: show()` cannot stop: there, the name meant something else.
      if (!is(value, "Lambda") || is(value.body, "Call")) return false;
      return subtree(value).some((part) => calleeOf(part) === suffix);
    })
    .map(bare);

/** The functions and methods that call themselves. */
export function recursiveFunctions(t: Tables): Row[] {
  const methods = new Map(t("recursive_method").map((row) => [row.node, row]));
  return [...t("recursion").filter(({ suffix }) => !suffix), ...methods.values()];
}
