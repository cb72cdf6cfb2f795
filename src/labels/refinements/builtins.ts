import { BUILTINS } from "../../python/builtins.ts";
import { bare, copy, type Derivation } from "../derivations/derivation.ts";
import { variableNamed } from "../inference/infer.ts";
import { lastName } from "../names.ts";
import { isHinted } from "../rows.ts";
import type { Row } from "../store.ts";
import { calleeOf, is } from "../syntax.ts";

const TYPES = /^(bool|bytearray|bytes|complex|dict|float|frozenset|int|list|set|str|tuple)$/;
const TAKES_KEY = /^(sort|sorted|max|min|groupby|merge|nlargest|nsmallest|(bisect|insort)\w*)$/;

/** `int(text)` and `map(int, words)`, but not `list()`. */
export const conversion: Derivation = (t) => {
  const converts = (row: Row): boolean => {
    const { node, parent } = row.context;
    return is(node, "Call")
      ? node.args.length > 0
      : isHinted(row) || calleeOf(parent?.node) === "map";
  };
  return [...t("external_free_call"), ...t("indirect_builtin")]
    .filter((row) => TYPES.test(row.suffix ?? "") && converts(row))
    .map(copy);
};

/** `key=len`, `order = sorted`, or `sum(…)` in a program that has a method `sum`. */
export const indirectBuiltin: Derivation = (t) => {
  const isBuiltInName = ({ suffix = "" }: Row): boolean => BUILTINS.has(suffix);
  const handed = t("loaded_variable").filter((row) => isBuiltInName(row) && isHanded(row));
  return [...t("internal_free_call").filter(isBuiltInName), ...handed]
    .filter((row) => !isHinted(row) && !variableNamed(row.suffix ?? "", row.context))
    .map(copy);
};

/** Whether a name stands where a function is handed over to be called. */
function isHanded({ context: { parent, index } }: Row): boolean {
  if (is(parent?.node, "keyword")) return parent.node.arg === "key";
  return (
    is(parent?.node, "Assign") ||
    (index === 0 && /^(filter|map)$/.test(calleeOf(parent?.node) ?? ""))
  );
}

/** `sorted(words, key=len)` */
export const keyFunction: Derivation = (t) =>
  t("keyword_argument")
    .filter(({ suffix, context: { parent } }) => {
      const call = suffix === "key" ? parent?.node : undefined;
      return is(call, "Call") && TAKES_KEY.test(lastName(call.func) ?? "");
    })
    .map(bare);
