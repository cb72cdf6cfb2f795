import { at, on, over } from "../matcher.ts";
import { is, nameOf, subtree } from "../syntax.ts";

export const try_ = on(["Try", "TryStar"], (node) => over(node));

/** The suffix is the first name after the keyword. */
export const raise = on("Raise", ({ exc }) => {
  return exc ? nameOf(subtree(exc).find((node) => is(node, "Name"))) : "None";
});

export const except = on("ExceptHandler", ({ exception }) => {
  if (!exception) return "None";
  const listed = is(exception, "Tuple") ? exception.elts : [exception];
  const types = listed.map((type) => (is(type, "Call") ? type.func : type));
  return types.map((type) => is(type, "Name") && at(type, type.id));
});
