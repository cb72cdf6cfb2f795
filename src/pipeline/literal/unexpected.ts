import type { Problem } from "../../model/problem.ts";
import type { Token } from "./tokenize.ts";

/** Says why a token cannot come here, inside the bracket `opener`, and guesses what was meant. */
export function unexpected(token: Token, expected: string, opener: Token | undefined): Problem {
  if (token.kind === "end" && opener) {
    return {
      line: opener.line,
      message: `this "${opener.text}" is never closed`,
      hint: "Add the closing bracket.",
    };
  }
  const found = token.kind === "string" ? "a string" : JSON.stringify(token.text);
  return {
    line: token.line,
    message: `expected ${expected}, but found ${found}`,
    hint: hintFor(token, expected, opener),
  };
}

function hintFor({ kind, text }: Token, expected: string, opener: Token | undefined): string {
  const isSign = (signs: string): boolean => kind === "sign" && signs.includes(text);
  if (isSign("“”‘’«»")) return 'Use straight quotes: "…".';
  if (isSign("/")) return "A comment starts with #, and a pattern goes between quotes.";
  if (!opener) return "A pipeline is one list of commands, with nothing before or after it.";
  if (kind === "word" || isSign("+*%")) {
    return "A pipeline is read, never run: put each text between quotes, and compute nothing.";
  }
  if (isSign(")]}")) return `Check what follows the "${opener.text}" of line ${opener.line}.`;
  if (expected.startsWith('","')) return "A comma or a closing bracket is missing before this.";
  return 'A command looks like {"operation": "include", "data": ["flow/loop"]}.';
}
