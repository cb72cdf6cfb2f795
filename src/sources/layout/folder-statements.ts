/** What the Markdown files of an exercise's folder are to it. */
import { posix } from "node:path";
import { extensionOf } from "../../model/file-kinds.ts";
import { hasTitle } from "../front-matter-block.ts";
import { isLanguageTag } from "../markdown/vocabulary.ts";
import { homeOf, isDotted, isTranslation, parentOf, stemOf } from "./names.ts";
import type { Candidate } from "./types.ts";

const STATEMENT =
  /^(instructions?|statement|assignment|problem|question|task|exercise|description|prompt|challenge|[eé]nonc[eé]|sujet|consignes?|exercice|enunciado|instrucciones|ejercicio|exerc[ií]cio|aufgabe(nstellung)?|opdracht|zadanie|задание|задача|условие|завдання|题目|問題|문제)$/i;
const README = /^(readme|index|l[eé]eme|leia-?me|lisez-?moi|liesmich)$/i;
const BEFORE = /^introduction$/i;
const AFTER = [/^instructions\.append$/i, /^hints?\d*$/i];
const NOTES = /^(notes?|solutions?|answers?|design|todo|help)$/i;
const PYTHON_FENCE = /^[ \t>]*(```+|~~~+) *\{?\.?(i?py|code-cell)/im;

/** `README`, `instructions.txt` and the like. They are read as Markdown, and only ever as a statement. */
export function isPlainStatement(path: string): boolean {
  const isNamed = [STATEMENT, /^readme$/i].some((name) => name.test(stemOf(path)));
  return isNamed && [".txt", ".rst", ""].includes(extensionOf(path));
}

/** Whether its name or the settings make a page the statement of whatever lies beside it. */
export function namesStatement({ path, role }: Pick<Candidate, "path" | "role">): boolean {
  return (
    role === "statement" ||
    isTranslation(path) ||
    [STATEMENT, README].some((name) => name.test(stemOf(path)))
  );
}

/** The pages that speak of a folder, and not of one below it. English comes first. */
export function pagesOf(folder: string, pages: readonly Candidate[]): Candidate[] {
  const isOwn = (page: Candidate): boolean =>
    homeOf(page.path) === folder ||
    (folder !== "." && isSetAside(page) && posix.join(page.path, "../..") === folder);
  const rank = ({ path }: Candidate): number =>
    homeOf(path) === folder ? 0 : /^en/i.test(parentOf(path)) ? 1 : 2;
  return pages.filter(isOwn).sort((a, b) => rank(a) - rank(b));
}

/** Whether a statement lies in `docs`, or in the subfolder of its language. */
function isSetAside(page: Candidate): boolean {
  const parent = parentOf(page.path);
  return (/^docs?$/i.test(parent) || isLanguageTag(parent)) && namesStatement(page);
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
  const texts = [...named(BEFORE), ...main];
  // Hints alone would take the place of the statement in the docstring.
  return texts.length > 0 ? [...new Set([...texts, ...AFTER.flatMap(named)])] : [];
}

/** Whether a Markdown file could be an exercise by itself, and so makes its folder more than one. */
export function isDocument(page: Candidate): boolean {
  const { path, text } = page;
  if (isDotted(path) || isTranslation(path) || NOTES.test(stemOf(path))) return false;
  if (hasTitle(text)) return true;
  return !README.test(stemOf(path)) && !isSetAside(page) && hasPythonFence(page);
}

export function hasPythonFence({ text }: Candidate): boolean {
  return PYTHON_FENCE.test(text);
}
