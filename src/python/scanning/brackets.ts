import { MAX_BRACKETS } from "../limits.ts";
import type { Reader } from "./reader.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export function openBracket(reader: Reader, text: string): void {
  if (reader.brackets.length >= MAX_BRACKETS) {
    reader.report({ key: "deepBrackets", values: { limit: MAX_BRACKETS } });
  }
  reader.brackets.push({ text, line: reader.line });
}

export function closeBracket(reader: Reader, text: string): void {
  const opener = reader.brackets.pop();
  if (opener === undefined) {
    reader.report({ key: "strayCloser", values: { text } });
  } else if (CLOSERS[opener.text] !== text) {
    reader.report({
      key: "wrongCloser",
      values: { text, opener: opener.text, line: opener.line, closer: CLOSERS[opener.text] },
    });
  }
}

export function reportUnclosedBracket(reader: Reader): void {
  const opener = reader.brackets.at(-1);
  if (opener === undefined) return;
  reader.report(
    { key: "openBracket", values: { opener: opener.text, closer: CLOSERS[opener.text] } },
    { line: opener.line, prevails: false },
  );
}
