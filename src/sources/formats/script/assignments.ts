/** Reads a file of settings that is written in Python, without running it. */
import { COMPUTED, type Fields } from "../fields.ts";
import { maskCode, statementsOf } from "./structure.ts";

const ASSIGNMENT = /^\s*([\w.]+?)(?:\s*(?::[^=]+)?\+?=(?!=)|\.(?:append|extend|add)(?=\())/;
const KEYWORD_ARGUMENT = /(?<=[(,]\s*)(\w+)\s*=\s*("_*"|[\w.]+)/g;
/** A literal, a list of them, or `dict(name=literal)`. */
const PLAIN = /^(?:[ru]?"_*"|\b(?:dict|set|list)\(|\w+\s*=|[\s,:()[\]{}])+$/i;

/**
 * Assignments and keyword arguments, each with the strings that its value holds. A name stands for
 * what it was given above.
 */
export function fieldsOfPython(code: string): Fields {
  const masked = maskCode(code);
  const fields = new Map<string, string[]>();

  function add(key: string, start: number, end: number): void {
    const value = masked.slice(start, end);
    const strings = Array.from(value.matchAll(/"_*"/g), ({ 0: { length }, index }) =>
      textOfLiteral(code.slice(start + index, start + index + length)),
    );
    const word = value.trim().replace(/^\((.*)\)$/, "$1");
    const constant = /^(True|False|None|\d+)$/.test(word) ? [word] : fields.get(word);
    const values = constant ?? (PLAIN.test(value) ? strings : [...strings, COMPUTED]);
    fields.set(key, [...(fields.get(key) ?? []), ...values]);
  }

  for (const { start, end } of statementsOf(masked)) {
    const statement = masked.slice(start, end);
    const [target, key] = ASSIGNMENT.exec(statement) ?? [];
    if (target && key) add(key, start + target.length, end);
    for (const { 0: whole, 1: name = "", 2: value = "", index } of statement.matchAll(
      KEYWORD_ARGUMENT,
    )) {
      const after = start + index + whole.length;
      add(name, after - value.length, after);
    }
  }
  return Object.fromEntries(fields);
}

function textOfLiteral(literal: string): string {
  return literal
    .replace(/^("""|'''|["'])([^]*)\1$/, "$2")
    .replace(/\\([n\\"'])/g, (_, sign: string) => (sign === "n" ? "\n" : sign));
}
