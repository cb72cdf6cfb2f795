import type { CodeBlock } from "../document.ts";
import { ANSWER } from "../formats/graders.ts";
import { trimBlankLines, type Line } from "./lines.ts";

const PYTHON = /^(i?python[23]?|py[23]?|pyodide(-python)?|python-(exec|run|cell))$/;
const SESSION = /^(pycon3?|python-(repl|console)|doctest)$/;

/** Jupyter's tag for an option of Quarto, R Markdown or Sphinx. */
const TAGS: Readonly<Record<string, string>> = {
  "error=true": "raises-exception",
  "include=false": "remove-cell",
  "echo=false": "remove-input",
  "eval=false": "skip-execution",
  "code-fold=true": "hide-input",
  "check=true": "remove-cell",
};

/** A block of code, with its language and its options under the names that Jupyter gives them. */
export function codePiece(
  line: number,
  lines: readonly Line[],
  language = "",
  options: ReadonlyMap<string, string> = new Map(),
): Omit<CodeBlock, "within"> {
  const isAnswer = options.has("nbgrader") && /solution\W+true/.test([...options].join());
  const tags = [...new Set([...options].flatMap(tagsOf)), ...(isAnswer ? [ANSWER] : [])];
  return { kind: "code", line, language: normalise(language), lines: trimBlankLines(lines), tags };
}

function normalise(language: string): string {
  const name = language.toLowerCase().replace(/^language-|:.*/, "");
  if (PYTHON.test(name)) return "python";
  return SESSION.test(name) ? "pycon" : name;
}

function tagsOf([key, value]: [string, string]): string[] {
  if (key === "tags" || key === "class") {
    const tags = (value.match(/\w[\w-]*/g) ?? []).map((tag) => tag.replaceAll("_", "-"));
    return tags.map((tag) => (tag === "no-execute" ? "skip-execution" : tag));
  }
  const truth = /^(t|true|yes)\b/i.test(value)
    ? "true"
    : /^(f|false|no)\b/i.test(value)
      ? "false"
      : "";
  const tag = TAGS[`${key}=${truth}`];
  return tag ? [tag] : [];
}
