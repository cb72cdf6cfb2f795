import { at, on, over, overBlock } from "../matcher.ts";
import { is, itemsOf, subtree } from "../syntax.ts";

/** `with open(path) as file` */
export const contextVariable = on("withitem", ({ optional_vars: target }) => {
  const names = target ? subtree(target).filter((node) => is(node, "Name")) : [];
  return names.map((name) => name.ctx === "Store" && at(name, name.id));
});

export const finallyClause = on(["Try", "TryStar"], ({ finalbody }) => overBlock(finalbody));

export const successClause = on(["Try", "TryStar"], ({ orelse }) => overBlock(orelse));

/** `except OSError as error` */
export const exceptionVariable = on("ExceptHandler", ({ name }) => name);

/** `except json.JSONDecodeError` */
export const qualifiedExcept = on(["Try", "TryStar"], (node) => {
  const caught = node.handlers.flatMap(({ exception }) => [exception, ...itemsOf(exception)]);
  return caught.map((type) => is(type, "Attribute") && over(node, type.attr));
});

/** `raise Burnt from smoke` */
export const chainedRaise = on("Raise", ({ cause }) => cause !== null);

export const asyncComprehension = on("comprehension", ({ is_async }) => is_async);

/** `import numpy as np` */
export const aliasedImport = on(["Import", "ImportFrom"], ({ names }) => {
  return names.map(({ asname }) => asname);
});

export const blockStatement = on(["With", "AsyncWith", "Match", "Try", "TryStar"], () => true);
