import { on } from "../matcher.ts";
import { escapeLikePython } from "../repr.ts";
import { scalarOf } from "../syntax.ts";

export const literal = on(["Constant", "Tuple", "List", "Dict", "Set"], (node) => {
  if (node.type !== "Constant") return node.type;
  return node.kind === "str" ? "Str" : scalarOf(node);
});

export const emptyLiteral = on(["Constant", "Tuple", "List", "Dict"], (node) => {
  if (node.type === "Constant") return node.kind === "str" && node.value === "" && "Str";
  const items = node.type === "Dict" ? node.keys : node.elts;
  return items.length === 0 && node.type;
});

/** `"a\tb"`, `"été"` */
export const specialLiteralString = on("Constant", ({ kind, value }) => {
  return kind === "str" && /[^ -~]|\\\w/.test(value) && escapeLikePython(value);
});
