import { type Cause, python2 } from "../refusal.ts";
import type { Reader } from "./reader.ts";

const DIGITS = String.raw`\d+(?:_\d+)*`;
const DECIMAL = String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?j?`;
const BASED = String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+`;
const NUMBER = new RegExp(`${BASED}|${DECIMAL}`, "iy");

/** Letters that stick to a number. Python lets a keyword do so, as in `1if x else 2`. */
const SUFFIX = /(?!(?:and|else|for|not|i[fns]|(?<!\b0)or)\b)\w+/y;

export function readNumber(reader: Reader): void {
  const start = reader.offset;
  reader.skip(NUMBER);
  const hasSuffix = reader.skip(SUFFIX);
  const text = reader.text.slice(start, reader.offset);
  if (hasSuffix) reader.report(malformed(text));
  else if (/^0[0_]*[1-9][\d_]*$/.test(text)) reader.report(leadingZero(text));
}

function malformed(text: string): Cause {
  if (/^(?:\d+|0x[\da-f]+)l$/i.test(text)) {
    return python2(`the long integer ${text}`, `Write ${text.slice(0, -1)}.`);
  }
  return {
    message: `"${text}" is neither a number nor a name`,
    hint: "A name cannot start with a digit, and a product needs its *.",
  };
}

function leadingZero(text: string): Cause {
  const digits = text.replace(/^[0_]+/, "");
  const message = `the integer ${text} starts with a zero`;
  if (/[89]/.test(digits)) return { message, hint: `Write ${digits}.` };
  return {
    message: `${message}, which meant octal in Python 2`,
    hint: `Write ${digits}, or 0o${digits} for an octal number.`,
  };
}
