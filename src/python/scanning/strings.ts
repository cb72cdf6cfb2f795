import type { Cause } from "../refusal.ts";
import type { Reader } from "./reader.ts";

const ORDINARY = /[^"'\\\n]+/y;

export const OPEN_FIELD: Cause = { key: "openField" };

/** Moves past the opening quote, simple or triple, and returns it. */
export function readQuote(reader: Reader): string {
  const mark = reader.peek();
  const quote = reader.peek(1) === mark && reader.peek(2) === mark ? mark.repeat(3) : mark;
  reader.offset += quote.length;
  return quote;
}

export function isCutShort(reader: Reader, quote: string): boolean {
  return reader.peek() === "" || (reader.peek() === "\n" && quote.length === 1);
}

/** Moves past the closing quote of a string that has no replacement field. */
export function skipString(reader: Reader, quote: string): void {
  const { line } = reader;
  for (;;) {
    reader.skip(ORDINARY);
    if (reader.sees(quote)) break;
    if (isCutShort(reader, quote)) {
      // In a field, this quote was most likely meant to end the f-string.
      return reader.report(reader.templates > 0 ? OPEN_FIELD : unterminated(quote), { line });
    }
    if (reader.peek() === "\\") reader.advance();
    reader.advance();
  }
  reader.offset += quote.length;
}

export function unterminated(quote: string): Cause {
  return { key: quote.length === 1 ? "openString" : "openLongString", values: { quote } };
}
