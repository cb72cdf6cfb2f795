import { inferLibrary, inferModule, inferOwner } from "../inference/infer.ts";
import { defiesBuiltIn } from "../inference/signatures.ts";
import type { LabelStore, Row } from "../store.ts";
import { is } from "../syntax.ts";
import { isHinted, rowsOf } from "../rows.ts";

type Name = readonly [prefix: string, suffix: string | undefined];

/** The names of built-in methods that the objects of libraries use as often. */
const LIBRARY_METHODS = /^(add|find|get)$/;

/** Each `member_call_method` gives a `method_call` or a `module_call`. */
export function refineCalls(store: LabelStore): void {
  const calls = rowsOf(store, "member_call_method");
  const hinted = new Set(calls.filter(isHinted).map(placeOf));
  for (const call of calls) {
    const isSettled = hinted.size > 0 && hinted.has(placeOf(call));
    const [prefix, suffix] = isSettled ? asWritten(call) : asInferred(call);
    store.add(prefix, suffix, call.start, call.end, call.context);
  }
}

/** The line and the method, without the type that a hint may put before it. */
function placeOf({ start, suffix = "" }: Row): string {
  return `${start} ${suffix.slice(suffix.lastIndexOf(":") + 1)}`;
}

function asWritten({ suffix }: Row): Name {
  return ["method_call", suffix];
}

function asInferred(call: Row): Name {
  const { context } = call;
  if (!is(context.node, "Call") || !is(context.node.func, "Attribute")) return asWritten(call);
  const { value, attr } = context.node.func;
  const module = inferModule(value, context);
  if (module) return ["module_call", `${module}:${attr}`];
  let owner = inferOwner(value, attr, context);
  if ((!owner || owner === "ambiguous") && defiesBuiltIn(attr, context.node)) {
    owner = owner ? "own" : "foreign";
  }
  if (!owner && LIBRARY_METHODS.test(attr) && inferLibrary(value, context)) owner = "foreign";
  return ["method_call", owner ? `${owner}:${attr}` : attr];
}
