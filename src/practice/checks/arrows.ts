/** Reads the examples that are written `double(4) -> 8` or `double(4)  # 8`. */
import { subtree } from "../../labels/syntax.ts";
import type { PythonParser } from "../../python/types.ts";
import { anyOf } from "../../sources/lexicon/matcher.ts";

const SIGN = String.raw`(?:[-=]{1,2}>|[→➞⇒]|${anyOf("returns")}:?)`;
const EXAMPLE = new RegExp(String.raw`^([\w.]+\(.*\))\s*(?:#\s*${SIGN}?|${SIGN})\s*(\S.*)$`, "i");

/** The same as an interactive session, or nothing if no line gives a call and its plain value. */
export function arrowsAsSession(text: string, parser: PythonParser): string | undefined {
  const isValue = (code: string): boolean => {
    const { module, fault } = parser.parse(code);
    return !fault && !subtree(module).some(({ type }) => type === "Name");
  };
  const examples = text.split("\n").map((line) => {
    const [, call, value] = EXAMPLE.exec(line.trimEnd()) ?? [];
    return call && value && isValue(value) ? { call, value } : { call: line };
  });
  const code = examples.map(({ call }) => call).join("\n");
  if (!examples.some(({ value }) => value) || parser.parse(code).fault) return undefined;
  return examples
    .filter(({ call }) => call.trim() !== "")
    .map(({ call, value }) => {
      if (value) return `>>> ${call}\n${value}`;
      // What the other lines give is not said.
      return /^[\s)\]}]/.test(call) ? `... ${call}` : `>>> ${call}`;
    })
    .join("\n");
}
