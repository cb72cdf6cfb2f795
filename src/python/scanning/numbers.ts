import type { Cause } from "../refusal.ts";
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
    return { key: "longInteger", values: { text, digits: text.slice(0, -1) } };
  }
  return { key: "malformedNumber", values: { text } };
}

function leadingZero(text: string): Cause {
  const digits = text.replace(/^[0_]+/, "");
  return { key: /[89]/.test(digits) ? "leadingZero" : "oldOctal", values: { text, digits } };
}
