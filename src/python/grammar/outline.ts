/**
 * tree-sitter is not given the text, but an outline of it: one line in which names and literals
 * are placeholders, and in which the tokens that its grammar misreads are disguised or left out.
 */
import { endsOperand, SINGLETONS, type Token } from "../scanning/tokens.ts";

/** What the tokens are expected to be, when that changes their outline. */
export type Reading = "code" | "items" | "pattern" | "type parameters";

export interface Outline {
  readonly text: string;
  /** The tokens that `text` shows, one for each of its space-separated words. */
  readonly words: readonly Token[];
  /**
   * What was left out before a word, by the word's rank: a `*`, or the name of `name :=`. They apply
   * to a whole element of a list, but the grammar binds them to a part of it. It does the same with
   * `as`, which is shown as a comma and noted here under the rank of that comma.
   */
  readonly prefixes: Map<number, Token>;
}

const DISGUISES = new Map([
  // The grammar has their precedences the wrong way round.
  ["^", "&"],
  ["&", "^"],
  // The grammar also takes it for a name.
  ["await", "~"],
  ...[...SINGLETONS].map((singleton) => [singleton, "0"] as const),
]);

/** After these, a star is a bare one, as in `def f(*, a)`. */
const NO_OPERAND = new Set([",", ")", ":", undefined]);

export function outline(tokens: readonly Token[], reading: Reading): Outline {
  const shown: string[] = [];
  const words: Token[] = [];
  const prefixes = new Map<number, Token>();
  let resume = 0;
  tokens.forEach((token, index) => {
    if (index < resume) return;
    const length = prefixLength(tokens, index, reading);
    if (length > 0 && !prefixes.has(words.length)) {
      prefixes.set(words.length, token);
      resume = index + length;
      return;
    }
    const isAlias = reading === "items" && token.text === "as";
    if (isAlias && !prefixes.has(words.length)) prefixes.set(words.length, token);
    words.push(token);
    shown.push(show(token, tokens, index, reading));
  });
  return { text: shown.join(" "), words, prefixes };
}

function prefixLength(tokens: readonly Token[], index: number, reading: Reading): number {
  const token = tokens[index];
  const next = tokens[index + 1]?.text;
  if (next === ":=") return token?.kind === "name" && before(tokens, index)?.text !== "." ? 2 : 0;
  if (token === undefined || !isStar(token, reading)) return 0;
  return endsOperand(before(tokens, index)) || NO_OPERAND.has(next) ? 0 : 1;
}

function isStar({ text, depth }: Token, reading: Reading): boolean {
  return text === "*" || (text === "**" && reading === "type parameters" && depth <= 1);
}

function show(token: Token, tokens: readonly Token[], index: number, reading: Reading): string {
  switch (token.kind) {
    case "string":
      return '""';
    case "number":
      return "0";
    case "name":
      // In an annotation, the grammar has a narrower rule for `name[`, which `0[` avoids.
      return tokens[index + 1]?.text === "[" && before(tokens, index)?.text !== "." ? "0" : "x";
    default:
      if (token.text === "as" && reading === "items") return ",";
      if (token.text === "as" && reading === "pattern") return "or";
      return DISGUISES.get(token.text) ?? token.text;
  }
}

function before(tokens: readonly Token[], index: number): Token | undefined {
  return index > 0 ? tokens[index - 1] : undefined;
}
