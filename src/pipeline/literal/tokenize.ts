import { HerbariumError } from "../../model/problem.ts";
import { unescapeString } from "./escapes.ts";

export interface Token {
  /** A `word` is a name or a number; a `sign` is any other single character. */
  readonly kind: "string" | "comment" | "word" | "sign" | "end";
  /** For a string, its value. */
  readonly text: string;
  readonly line: number;
}

const TOKEN =
  /(?:\s|\\\n)+|(?<comment>#[^\n]*)|(?<prefix>[a-z]{0,2})(?<quote>"""|'''|"|')|(?<word>-?[\p{L}\p{N}_.]+)|(?<sign>.)/isuy;

/** The tokens of a Python literal or of JSON, whatever its line ends. */
export function tokenize(source: string): Token[] {
  const text = source.replace(/\r\n?/g, "\n");
  const scanner = new RegExp(TOKEN);
  const tokens: Token[] = [];
  let line = 1;
  for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
    const { comment, prefix = "", quote, word, sign } = match.groups ?? {};
    if (quote) {
      const end = closingQuote(text, scanner.lastIndex, quote, line);
      const value = stringValue(prefix, text.slice(scanner.lastIndex, end), line);
      tokens.push({ kind: "string", text: value, line });
      scanner.lastIndex = end + quote.length;
    } else if (comment) tokens.push({ kind: "comment", text: comment.trimEnd(), line });
    else if (word) tokens.push({ kind: "word", text: word, line });
    else if (sign) tokens.push({ kind: "sign", text: sign, line });
    line += text.slice(match.index, scanner.lastIndex).split("\n").length - 1;
  }
  return tokens;
}

function closingQuote(text: string, start: number, quote: string, line: number): number {
  for (let at = start; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text.startsWith(quote, at)) return at;
    if (text[at] === "\n" && quote.length === 1) break;
  }
  throw new HerbariumError({
    line,
    message: "this string is never closed",
    hint: `End it with ${quote}.`,
  });
}

function stringValue(prefix: string, body: string, line: number): string {
  if (/^r$/i.test(prefix)) return body;
  if (/^u?$/i.test(prefix)) return unescapeString(body, line);
  throw new HerbariumError({
    line,
    message: `a string of a pipeline cannot have the prefix "${prefix}"`,
    hint: 'Write a plain string, or a raw one: r"…".',
  });
}
