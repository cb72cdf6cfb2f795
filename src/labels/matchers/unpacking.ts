import { on } from "../matcher.ts";
import { is } from "../syntax.ts";

/** `f(*xs)`, `f(**options)` */
export const argumentUnpacking = on(["Starred", "keyword"], (node, { parent }) => {
  if (!is(parent?.node, "Call")) return;
  return is(node, "Starred") ? "iterable" : node.arg === null && "mapping";
});

/** `[*xs, 0]`, `{**defaults, "size": 3}` */
export const displayUnpacking = on(["Starred", "Dict"], (node, { parent }) => {
  if (is(node, "Dict")) return node.keys.includes(null) && "mapping";
  return node.ctx === "Load" && !is(parent?.node, "Call") && "iterable";
});

/** `head, *tail = xs` */
export const starredTarget = on("Starred", ({ ctx }) => ctx === "Store");

/** `def f(x, /)` */
export const positionalOnlyParameter = on("arg", ({ arg }, { field }) => {
  return field === "posonlyargs" && arg;
});
