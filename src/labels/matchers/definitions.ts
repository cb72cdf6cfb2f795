import { forEachChild } from "../../python/fields.ts";
import type { Node } from "../../python/ast.ts";
import { at, FUNCTIONS, on, over } from "../matcher.ts";
import { atomOf, is, typeName } from "../syntax.ts";

export const function_ = on(FUNCTIONS, (node) => over(node, node.name));

export const class_ = on("ClassDef", (node) => over(node, node.name));

export const return_ = on("Return", (node) => over(node, node.value ? atomOf(node.value) : "None"));

export const yield_ = on(["Yield", "YieldFrom"], ({ value }) => {
  return value ? (atomOf(value) ?? true) : "None";
});

export const functionParameter = on("arg", ({ arg }) => arg);

const FLAVORS: Readonly<Record<string, string>> = {
  args: "arg",
  vararg: "vararg",
  kwonlyargs: "kwonlyarg",
  kwarg: "kwarg",
};

export const functionParameterFlavor = on("arg", (_, { field }) => FLAVORS[field]);

export const functionParameterDefault = on("arguments", ({ defaults, kw_defaults }) => {
  return [...defaults, ...kw_defaults].map((value) => value && at(value, typeName(value)));
});

export const functionWithoutParameters = on(FUNCTIONS, (node) => {
  const { posonlyargs, args, kwonlyargs, vararg, kwarg } = node.args;
  const named = posonlyargs.length + args.length + kwonlyargs.length;
  return named === 0 && !vararg && !kwarg && over(node, node.name);
});

export const decoratedFunction = on(FUNCTIONS, (node) => {
  return node.decorator_list.length > 0 && over(node, node.name);
});

/** Each decorator spans from the first one to the end of the function. */
export const functionDecorator = on(FUNCTIONS, (node) => {
  const names = node.decorator_list.filter((decorator) => is(decorator, "Name"));
  const [first] = names;
  return first && names.map(({ id }) => ({ ...over(node, id), first }));
});

/** Only the nodes that hold a block are searched: no expression can define a function. */
function definesFunction(node: Node): boolean {
  let found = false;
  forEachChild(node, (child) => {
    if (is(child, "FunctionDef") || is(child, "AsyncFunctionDef")) found = true;
    else if ("body" in child || "cases" in child) found ||= definesFunction(child);
  });
  return found;
}

/** The label goes to the enclosing function. */
export const nestedFunction = on(FUNCTIONS, (node) => {
  return definesFunction(node) && over(node, node.name);
});
