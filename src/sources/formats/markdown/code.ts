import type { CodeBlock } from "../document.ts";
import { joinLines, trimBlankLines, type Line } from "./lines.ts";

const PYTHON = /^(i?python[23]?|py[23]?|pyodide(-python)?|python-(exec|run|cell))$/;
const SESSION = /^(pycon3?|python-(repl|console)|doctest)$/;

/** A block of code, with its language under one name. Its classes count as tags. */
export function codePiece(
  line: number,
  lines: readonly Line[],
  language = "",
  options: ReadonlyMap<string, string> = new Map(),
  metadata = [...options].join(),
): Omit<CodeBlock, "within"> {
  const code = trimBlankLines(lines);
  const tags = tagsOf(`${options.get("tags") ?? ""} ${options.get("class") ?? ""}`);
  const part = { kind: "fence", tags, options, metadata, text: joinLines(code) } as const;
  return { kind: "code", line, language: normalise(language), lines: code, tags, parts: [part] };
}

function normalise(language: string): string {
  const name = language.toLowerCase().replace(/^language-|:.*/, "");
  if (PYTHON.test(name)) return "python";
  return SESSION.test(name) ? "pycon" : name;
}

/** The words of a list of tags, in whichever way it is written. */
export function tagsOf(list: string): string[] {
  return [...new Set(list.replaceAll("_", "-").match(/\w[\w-]*/g))];
}
