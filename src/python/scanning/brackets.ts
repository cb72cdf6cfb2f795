import { MAX_BRACKETS } from "../limits.ts";
import type { Reader } from "./reader.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export function openBracket(reader: Reader, text: string): void {
  if (reader.brackets.length >= MAX_BRACKETS) {
    reader.report({
      message: `brackets are nested beyond Python's limit of ${MAX_BRACKETS} levels`,
      hint: "Put the inner parts in variables.",
    });
  }
  reader.brackets.push({ text, line: reader.line });
}

export function closeBracket(reader: Reader, text: string): void {
  const opener = reader.brackets.pop();
  if (opener === undefined) {
    reader.report({
      message: `"${text}" closes no bracket`,
      hint: "Remove it, or add the opening bracket.",
    });
  } else if (CLOSERS[opener.text] !== text) {
    reader.report({
      message: `"${text}" does not match the "${opener.text}" of line ${opener.line}`,
      hint: `Close that bracket with "${CLOSERS[opener.text]}" first.`,
    });
  }
}

export function reportUnclosedBracket(reader: Reader): void {
  const opener = reader.brackets.at(-1);
  if (opener === undefined) return;
  reader.report(
    { message: `"${opener.text}" is never closed`, hint: `Add the "${CLOSERS[opener.text]}".` },
    { line: opener.line, prevails: false },
  );
}
