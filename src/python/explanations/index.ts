/** Why a text is not Python, as keys and values, so that a site can say it in its own language. */
import { GRAMMAR } from "./grammar.ts";
import { MEANING } from "./meaning.ts";
import { MISTAKES } from "./mistakes.ts";
import { type TermKey, TERMS } from "./terms.ts";
import { TOKENS } from "./tokens.ts";

const EXPLANATIONS = { ...TOKENS, ...GRAMMAR, ...MEANING, ...MISTAKES };

export type ExplanationKey = keyof typeof EXPLANATIONS;

/** What fills a `{placeholder}`: a piece of the code, a number, or a term to translate. */
export type Value =
  string | number | { readonly term: TermKey; readonly text?: string | undefined };

type Values = Readonly<Record<string, Value | undefined>>;

export interface Explanation {
  readonly key: ExplanationKey;
  readonly values?: Values;
}

/** The texts of one language: each term, each cause under its key, and its fix under `KEYHint`. */
export type Wording = Readonly<Record<string, string>>;

export const ENGLISH_WORDING: Wording = Object.fromEntries([
  ...Object.entries(TERMS),
  ...Object.entries(EXPLANATIONS).flatMap(([key, [message, hint]]): [string, string][] => [
    [key, message],
    [`${key}Hint`, hint],
  ]),
]);

/** The cause and the fix, as a `Problem` has them. */
export function toWords(
  { key, values = {} }: Explanation,
  wording = ENGLISH_WORDING,
): { message: string; hint: string } {
  const fill = (name: string, fillers: Values): string =>
    (wording[name] ?? name).replace(/\{(\w+)\}/g, (_, slot: string) => {
      const value = fillers[slot] ?? "";
      return typeof value === "object" ? fill(value.term, { text: value.text }) : `${value}`;
    });
  return { message: fill(key, values), hint: fill(`${key}Hint`, values) };
}

/** The same explanation, with each piece of code that it cites passed through a function. */
export function editValues(
  { key, values = {} }: Explanation,
  edit: (text: string) => string,
): Explanation {
  const edited = Object.entries(values).map(([slot, value]): [string, Value | undefined] => {
    if (typeof value === "object")
      return [slot, { ...value, text: value.text && edit(value.text) }];
    return [slot, typeof value === "string" ? edit(value) : value];
  });
  return { key, values: Object.fromEntries(edited) };
}
