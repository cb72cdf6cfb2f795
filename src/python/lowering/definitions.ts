import type { NodeOf } from "../ast.ts";
import type { Phrase } from "../scanning/phrases.ts";
import { argumentList } from "./calls.ts";
import type { Read } from "./fragment.ts";
import { isAsync, withColon } from "./headers.ts";
import { parameters } from "./parameters.ts";
import { takeTypeParameters } from "./type-parameters.ts";

export function functionHeader(
  read: Read,
  phrase: Phrase,
): Pick<NodeOf<"FunctionDef">, "name" | "args" | "returns" | "type_params"> {
  const { type_params, rest } = takeTypeParameters(
    read,
    withColon(phrase),
    isAsync(phrase) ? 2 : 1,
  );
  return read(rest, (fragment, shape) => ({
    name: fragment.name(fragment.child(shape, 0)),
    args: parameters(fragment, fragment.child(shape, 1)),
    returns: fragment.optional(shape.children[2]),
    type_params,
  }));
}

export function classHeader(
  read: Read,
  phrase: Phrase,
): Pick<NodeOf<"ClassDef">, "name" | "bases" | "keywords" | "type_params"> {
  const { type_params, rest } = takeTypeParameters(read, withColon(phrase), 1);
  return read(rest, (fragment, shape) => {
    const name = fragment.name(fragment.child(shape, 0));
    const list = shape.children[1];
    const { args, keywords } = list ? argumentList(fragment, list) : { args: [], keywords: [] };
    return { name, bases: args, keywords, type_params };
  });
}
