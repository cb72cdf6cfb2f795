import type { Node, NodeOf, TypeParameter } from "../../python/ast.ts";
import { FUNCTIONS, on } from "../matcher.ts";
import { is, subtree } from "../syntax.ts";
import { lastName } from "../names.ts";

const ANNOTATED = [...FUNCTIONS, "arg", "AnnAssign", "TypeAlias"] as const;

function annotationOf(node: NodeOf<(typeof ANNOTATED)[number]>): Node | null {
  if (is(node, "TypeAlias")) return node.value;
  return "returns" in node ? node.returns : node.annotation;
}

export const annotation = on(ANNOTATED, (node) => {
  if (!annotationOf(node)) return;
  if (is(node, "arg")) return "parameter";
  if (is(node, "TypeAlias")) return "alias";
  if (!is(node, "AnnAssign")) return "return";
  return lastName(node.annotation) === "TypeAlias" ? "alias" : "variable";
});

function formOf(part: Node): string | undefined {
  if (is(part, "BinOp")) return part.op === "BitOr" ? "union" : undefined;
  if (!is(part, "Subscript")) return undefined;
  const name = lastName(part.value);
  return name === "Optional" || name === "Union" ? "union" : "parameterized";
}

/** `list[int]`, `int | None` */
export const annotationForm = on(ANNOTATED, (node) => {
  const written = annotationOf(node);
  return written && !is(written, "Name") && [...new Set(subtree(written).map(formOf))];
});

function traitsOf(parameter: TypeParameter): string[] {
  const kind = { TypeVar: "plain", TypeVarTuple: "variadic", ParamSpec: "signature" }[
    parameter.type
  ];
  const isBound = is(parameter, "TypeVar") && parameter.bound !== null;
  return [isBound ? "bound" : kind, ...(parameter.default_value ? ["default"] : [])];
}

/** `def first[T](xs)`, `class Stack(Generic[T])` */
export const typeParameter = on([...FUNCTIONS, "ClassDef", "TypeAlias"], (node) => {
  const bases = is(node, "ClassDef") ? node.bases : [];
  const isGeneric = bases.some(
    (base) => is(base, "Subscript") && lastName(base.value) === "Generic",
  );
  return isGeneric ? "plain" : node.type_params.flatMap(traitsOf);
});
