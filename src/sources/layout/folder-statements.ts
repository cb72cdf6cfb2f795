/** What the Markdown files of an exercise's folder are to it. */
import { extensionOf } from "../../model/file-kinds.ts";
import { hasTitle } from "../front-matter-block.ts";
import { isTranslation, stemOf } from "./names.ts";
import type { Candidate } from "./types.ts";

const STATEMENT =
  /^(instructions?|statement|[eé]nonc[eé]|sujet|enunciado|aufgabe|assignment|problem|question|task|exercise|description)$/i;
const README = /^(readme|index)$/i;
const BEFORE = /^introduction$/i;
const AFTER = [/^instructions\.append$/i, /^hints?\d*$/i];
const NOTES = /^(notes?|solutions?|answers?|design|todo|help)$/i;
const PYTHON_FENCE = /^[ \t>]*(```+|~~~+) *\{?\.?(i?py|code-cell)/im;

/** `README`, `instructions.txt` and the like. They are read as Markdown, and only ever as a statement. */
export function isPlainStatement(path: string): boolean {
  const isNamed = [STATEMENT, /^readme$/i].some((name) => name.test(stemOf(path)));
  return isNamed && [".txt", ".rst", ""].includes(extensionOf(path));
}

export function namesStatement({ path, role }: Pick<Candidate, "path" | "role">): boolean {
  return (
    role === "statement" ||
    isTranslation(path) ||
    [STATEMENT, README].some((name) => name.test(stemOf(path)))
  );
}

/** The files that make the statement, in the order in which they are shown. */
export function statementsOf(pages: readonly Candidate[], solution: Candidate): Candidate[] {
  const stated = pages.filter(({ role }) => role === "statement");
  if (stated.length > 0) return stated;
  const named = (name: RegExp): Candidate[] => pages.filter(({ path }) => name.test(stemOf(path)));
  const namesakes = pages.filter(({ path }) => {
    const stem = stemOf(path);
    return stem.toLowerCase() === stemOf(solution.path).toLowerCase() && !NOTES.test(stem);
  });
  const translations = pages.filter(({ path }) => isTranslation(path));
  const main = [...namesakes, ...named(STATEMENT), ...named(README), ...translations].slice(0, 1);
  return [...new Set([...named(BEFORE), ...main, ...AFTER.flatMap(named)])];
}

/** Whether a Markdown file could be an exercise by itself, and so makes its folder more than one. */
export function isDocument({ path, text }: Candidate): boolean {
  const stem = stemOf(path);
  if (/(^|\/)\./.test(path) || isTranslation(path) || NOTES.test(stem)) return false;
  return hasTitle(text) || (!README.test(stem) && PYTHON_FENCE.test(text));
}
