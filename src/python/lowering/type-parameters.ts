/** The grammar knows no defaults for type parameters. They are read as a function's parameters. */
import type { Statement, TypeParameter } from "../ast.ts";
import { ParseFailure } from "../diagnosis/parse-failure.ts";
import type { Shape } from "../grammar/shapes.ts";
import type { Phrase } from "../scanning/phrases.ts";
import type { Token } from "../scanning/tokens.ts";
import { isBareTuple, starred } from "./elements.ts";
import type { Fragment, Read } from "./fragment.ts";
import { partsOf, starsOf } from "./parameters.ts";

/** Takes the type parameters, if any, out of a phrase that has its name at `nameIndex`. */
export function takeTypeParameters(
  read: Read,
  tokens: readonly Token[],
  nameIndex: number,
): { type_params: TypeParameter[]; rest: readonly Token[] } {
  const start = nameIndex + 1;
  const opener = tokens[start];
  if (opener?.text !== "[") return { type_params: [], rest: tokens };
  const end = tokens.findIndex(({ depth }, index) => index > start && depth === 0);
  if (end === start + 1) throw new ParseFailure(tokens, end);
  const words = (texts: string[]): Token[] => texts.map((text) => ({ ...opener, text }));
  const header = [
    ...words(["def", "x", "("]),
    ...tokens.slice(start + 1, end),
    ...words([")", ":"]),
  ];
  const type_params = read(
    header,
    (fragment, shape) => fragment.child(shape, 1).children.map((one) => lower(fragment, one)),
    "type parameters",
  );
  return { type_params, rest: tokens.toSpliced(start, end + 1 - start) };
}

function lower(fragment: Fragment, shape: Shape): TypeParameter {
  const { name: identifier, annotation, value } = partsOf(fragment, shape);
  const lines = fragment.lines(shape);
  const { line } = fragment.prefix(shape) ?? lines;
  const stars = starsOf(fragment, shape);
  const common = { line, endLine: lines.endLine, name: fragment.name(identifier) };
  if (stars === "") {
    const bound = fragment.optional(annotation);
    return { type: "TypeVar", ...common, bound, default_value: fragment.optional(value) };
  }
  if (annotation) fragment.unexpected(annotation.first - 1);
  if (stars === "**") {
    return { type: "ParamSpec", ...common, default_value: fragment.optional(value) };
  }
  return {
    type: "TypeVarTuple",
    ...common,
    default_value: value ? starred(fragment, value) : null,
  };
}

export function isTypeAlias({ tokens }: Phrase): boolean {
  return tokens[0]?.text === "type" && tokens[1]?.kind === "name";
}

/** Without its keyword and its parameters, `type Name[T] = value` is an assignment. */
export function typeAlias(read: Read, { tokens, line, endLine }: Phrase): Statement {
  const { type_params, rest } = takeTypeParameters(read, tokens, 1);
  if (rest[2]?.text !== "=") throw new ParseFailure(rest, 2);
  return read(rest.slice(1), (fragment, shape) => {
    const equation = fragment.child(shape, 0);
    const right = fragment.child(equation, 1);
    if (isBareTuple(right)) fragment.unexpected(fragment.child(right, 0).last + 1);
    const left = fragment.child(equation, 0);
    const name = {
      type: "Name",
      ...fragment.lines(left),
      id: fragment.name(left),
      ctx: "Store",
    } as const;
    return {
      type: "TypeAlias",
      line,
      endLine,
      name,
      type_params,
      value: fragment.expression(right),
    };
  });
}
