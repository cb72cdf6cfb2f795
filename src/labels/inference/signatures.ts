import type { NodeOf } from "../../python/ast.ts";
import { is, typeName } from "../syntax.ts";

/** The least and the most arguments of the built-in methods whose names libraries like to use. */
const ARITIES: ReadonlyMap<string, readonly [least: number, most: number]> = new Map(
  (
    [
      [0, 0, "capitalize clear copy items keys lower reverse sort title upper values"],
      [0, 2, "pop split"],
      [1, 1, "add append discard extend join remove"],
      [1, 2, "center get"],
      [1, 3, "count find index"],
      [1, Infinity, "update"],
      [2, 2, "insert"],
      [2, 3, "replace"],
    ] as const
  ).flatMap(([least, most, names]) => names.split(" ").map((name) => [name, [least, most]])),
);

/** The keyword arguments that those methods take, but for `update`, which takes any. */
const KEYWORDS = /^(sort:(key|reverse)|split:(sep|maxsplit)|replace:count)$/;

/** The literals that they cannot take first. */
const FIRST_ARGUMENTS = /^(insert:Str|(find|join|replace|split):Num|replace:(Dict|List))$/;

/** Whether no built-in method of this name accepts the call: `entry.get()`, `root.title("Hi")`. */
export function defiesBuiltIn(method: string, { args, keywords }: NodeOf<"Call">): boolean {
  const arity = ARITIES.get(method);
  if (!arity || args.some((arg) => is(arg, "Starred"))) return false;
  if (method === "update" && keywords.length > 0) return false;
  const [[least, most], [first]] = [arity, args];
  return (
    args.length < least ||
    args.length > most ||
    keywords.some(({ arg }) => arg !== null && !KEYWORDS.test(`${method}:${arg}`)) ||
    (first !== undefined && FIRST_ARGUMENTS.test(`${method}:${typeName(first)}`))
  );
}
