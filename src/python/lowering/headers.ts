/** What stands between the keyword of a clause and its colon. */
import type { Expression, NodeOf } from "../ast.ts";
import { ParseFailure } from "../diagnosis/parse-failure.ts";
import type { Reading } from "../grammar/outline.ts";
import type { Shape } from "../grammar/shapes.ts";
import { refuse } from "../refusal.ts";
import type { Phrase } from "../scanning/phrases.ts";
import type { Token } from "../scanning/tokens.ts";
import { element, isBareTuple, named, soleExpression, starred } from "./elements.ts";
import type { Fragment, Read } from "./fragment.ts";
import { pattern } from "./patterns.ts";

export function isAsync({ tokens }: Phrase): boolean {
  return tokens[0]?.text === "async";
}

/** The tokens between the keyword and the colon. */
export function insideOf(phrase: Phrase): readonly Token[] {
  return phrase.tokens.slice(isAsync(phrase) ? 2 : 1, hasColon(phrase) ? -1 : undefined);
}

export function hasColon({ tokens, keyword }: Phrase): boolean {
  return keyword !== "@" && tokens.at(-1)?.text === ":";
}

/** Reads the inside of a header, or a part of it, as an expression. */
export function readInside<Result>(
  read: Read,
  phrase: Phrase,
  lower: (fragment: Fragment, shape: Shape) => Result,
  { tokens = insideOf(phrase), reading }: { tokens?: readonly Token[]; reading?: Reading } = {},
): Result {
  if (tokens.length === 0) {
    throw new ParseFailure(phrase.tokens, phrase.tokens.length - (hasColon(phrase) ? 1 : 0));
  }
  return read(
    tokens,
    (fragment, shape) => lower(fragment, soleExpression(fragment, shape)),
    reading,
  );
}

export function condition(read: Read, phrase: Phrase, tokens = insideOf(phrase)): Expression {
  return readInside(read, phrase, test, { tokens });
}

function test(fragment: Fragment, shape: Shape): Expression {
  if (isBareTuple(shape)) fragment.unexpected(fragment.child(shape, 0).last + 1);
  return named(fragment, shape);
}

export function subject(read: Read, phrase: Phrase): Expression {
  return readInside(read, phrase, (fragment, shape) => {
    if (!isBareTuple(shape)) return named(fragment, shape);
    const elts = shape.children.map((child) => element(fragment, child));
    return { type: "Tuple", ...fragment.lines(shape), elts, ctx: "Load" };
  });
}

export function caseHeader(
  read: Read,
  phrase: Phrase,
): Pick<NodeOf<"match_case">, "pattern" | "guard"> {
  const inside = insideOf(phrase);
  const cut = inside.findIndex(({ text, depth }) => text === "if" && depth === 0);
  const tokens = cut < 0 ? inside : inside.slice(0, cut);
  return {
    pattern: readInside(read, phrase, pattern, { tokens, reading: "pattern" }),
    guard: cut < 0 ? null : condition(read, phrase, inside.slice(cut + 1)),
  };
}

export function forHeader(read: Read, phrase: Phrase): Pick<NodeOf<"For">, "target" | "iter"> {
  return read(withColon(phrase), (fragment, shape) => ({
    target: starred(fragment, fragment.child(shape, 0), "Store"),
    iter: starred(fragment, fragment.child(shape, 1)),
  }));
}

/** The tokens of a header that the grammar reads whole. */
export function withColon(phrase: Phrase): readonly Token[] {
  const last = phrase.tokens.at(-1);
  if (hasColon(phrase) || last === undefined) return phrase.tokens;
  // A missing colon is reported only after the rest of the header has parsed.
  return [...phrase.tokens, { ...last, kind: "operator", text: ":", line: last.endLine }];
}

/** `else`, `try` and `finally` take nothing. */
export function checkBare(phrase: Phrase): void {
  const [extra] = insideOf(phrase);
  if (extra === undefined) return;
  const { keyword } = phrase;
  refuse(extra.line, { key: keyword === "else" ? "elseWithTest" : "notBare", values: { keyword } });
}
