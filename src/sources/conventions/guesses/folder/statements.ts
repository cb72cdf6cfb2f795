/** What the Markdown files of an exercise's folder are to it. */
import { posix } from "node:path";
import { extensionOf } from "../../../../model/file-kinds.ts";
import { hasTitle } from "../../../formats/front-matter-block.ts";
import {
  isAppendixName,
  isDocumentationName,
  isHintsName,
  isIntroductionName,
  isNotesName,
  isReadmeName,
  isStatementName,
  isTranslationName,
} from "../../../lexicon/file-names.ts";
import { isLanguageTag, type Matcher } from "../../../lexicon/matcher.ts";
import { asksForCode, mentionsExercises } from "../../../lexicon/statements.ts";
import { isDotted, parentOf, stemOf } from "../../../text/files.ts";
import type { Candidate } from "../guess.ts";
import { homeOf, nameOf } from "../names.ts";

const PYTHON_FENCE = /^[ \t>]*(```+|~~~+) *\{?\.?(i?py|code-cell)|code(-block)?:: *i?py/im;

/** `README`, `instructions.txt` and the like. They are read as Markdown, and only ever as a statement. */
export function isPlainStatement(path: string): boolean {
  if (![".txt", ".rst", ""].includes(extensionOf(path))) return false;
  return isStatementName(stemOf(path)) || stemOf(path).toLowerCase() === "readme";
}

/** Whether its name or the settings make a page the statement of whatever lies beside it. */
export function namesStatement({ path, role }: Pick<Candidate, "path" | "role">): boolean {
  const names = [isStatementName, isReadmeName, isTranslationName];
  return (
    role === "statement" || names.some((isNamed) => isNamed(stemOf(path)) || isNamed(nameOf(path)))
  );
}

/** The pages that speak of a folder, and not of one below it. English comes first. */
export function pagesOf(folder: string, pages: readonly Candidate[]): Candidate[] {
  const isOwn = (page: Candidate): boolean =>
    homeOf(page.path) === folder ||
    (folder !== "." && isSetAside(page) && posix.join(page.path, "../..") === folder);
  const rank = ({ path }: Candidate): number =>
    homeOf(path) === folder ? 0 : parentOf(path).toLowerCase().startsWith("en") ? 1 : 2;
  return pages.filter(isOwn).sort((a, b) => rank(a) - rank(b));
}

/** Whether a statement lies in `docs`, or in the subfolder of its language. */
function isSetAside(page: Candidate): boolean {
  const parent = parentOf(page.path).toLowerCase();
  return (isDocumentationName(parent) || isLanguageTag(parent)) && namesStatement(page);
}

/** The files that make the statement, in the order in which they are shown. */
export function statementsOf(pages: readonly Candidate[], solution: Candidate): Candidate[] {
  const stated = pages.filter(({ role }) => role === "statement");
  if (stated.length > 0) return stated;
  const named = (isNamed: Matcher): Candidate[] =>
    pages.filter((it) => isNamed(stemOf(it.path)) || isNamed(nameOf(it.path)));
  const isNamesake: Matcher = (name) =>
    name.toLowerCase() === stemOf(solution.path).toLowerCase() && !isNotesName(name);
  const main = [isNamesake, isStatementName, isReadmeName, isTranslationName].flatMap(named);
  const texts = [...named(isIntroductionName), ...main.slice(0, 1)];
  // Hints alone would take the place of the statement in the docstring.
  if (texts.length === 0) return [];
  return [...new Set([...texts, ...named(isAppendixName), ...named(isHintsName)])];
}

/** Whether a Markdown file could be an exercise by itself, and so makes its folder more than one. */
export function isDocument(page: Candidate): boolean {
  const { path, text } = page;
  const stem = stemOf(path);
  if (isDotted(path) || isTranslationName(stem) || isNotesName(stem)) return false;
  const setsWork = hasPythonFence(page) || (mentionsExercises(stem) && asksForCode(text));
  return hasTitle(text) || (!isReadmeName(stem) && !isSetAside(page) && setsWork);
}

export function hasPythonFence({ text }: Candidate): boolean {
  return PYTHON_FENCE.test(text);
}
