/** The headers of `with` and `except`. Their outline has a comma for each `as`. */
import type { Expression, NodeOf } from "../ast.ts";
import type { Shape } from "../grammar/shapes.ts";
import type { Phrase } from "../scanning/phrases.ts";
import { isBareTuple, starred } from "./elements.ts";
import type { Fragment, Read } from "./fragment.ts";
import { insideOf, readInside } from "./headers.ts";

interface Item {
  readonly value: Shape;
  alias?: Shape;
}

export function withItems(read: Read, phrase: Phrase): NodeOf<"withitem">[] {
  const lower = (fragment: Fragment, shape: Shape): NodeOf<"withitem">[] => {
    if (fragment.text(shape.last) === ",") fragment.unexpected(shape.last + 1);
    const isList = isBareTuple(shape) || isItemList(fragment, shape);
    return itemsOf(fragment, isList ? shape.children : [shape]).map(({ value, alias }) => ({
      type: "withitem",
      line: fragment.lines(value).line,
      endLine: fragment.lines(alias ?? value).endLine,
      context_expr: fragment.expression(value),
      optional_vars: alias ? starred(fragment, alias, "Store") : null,
    }));
  };
  return readInside(read, phrase, lower, { reading: "items" });
}

/** `with (a, b):` has two items, unless only a tuple could hold them. */
function isItemList(fragment: Fragment, { type, children }: Shape): boolean {
  const isItem = (child: Shape): boolean =>
    !fragment.prefix(child) || fragment.text(child.first - 1) === "as";
  return type === "tuple" && children.length > 0 && children.every(isItem);
}

function itemsOf(fragment: Fragment, shapes: readonly Shape[]): Item[] {
  const items: Item[] = [];
  for (const shape of shapes) {
    const previous = items.at(-1);
    const comma = { first: shape.first - 1 };
    if (previous && !previous.alias && fragment.claim(comma, "as")) previous.alias = shape;
    else items.push({ value: shape });
  }
  return items;
}

export function isGroupHandler({ tokens }: Phrase): boolean {
  return tokens[1]?.text === "*";
}

export function handlerHeader(
  read: Read,
  phrase: Phrase,
): Pick<NodeOf<"ExceptHandler">, "exception" | "name"> {
  const inside = insideOf(phrase);
  if (inside.length === 0) return { exception: null, name: null };
  const lower = (
    fragment: Fragment,
    shape: Shape,
  ): { exception: Expression; name: string | null } => {
    const items = itemsOf(fragment, isBareTuple(shape) ? shape.children : [shape]);
    const renamed = items.find(({ alias }) => alias);
    if (!renamed?.alias) {
      const prefixed = items.find(({ value }) => fragment.prefix(value));
      if (prefixed) fragment.unexpected(prefixed.value.first);
      return { exception: fragment.expression(shape), name: null };
    }
    if (renamed !== items[0]) fragment.refuse(shape, { key: "bareExceptionTypes" });
    if (renamed.alias.last < shape.last) fragment.unexpected(renamed.alias.last + 1);
    return { exception: fragment.expression(renamed.value), name: fragment.name(renamed.alias) };
  };
  const tokens = isGroupHandler(phrase) ? inside.slice(1) : inside;
  return readInside(read, phrase, lower, { tokens, reading: "items" });
}
