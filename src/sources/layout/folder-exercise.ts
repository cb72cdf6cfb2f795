/** Decides whether a folder is one exercise, and gives each of its files a role. */
import { posix } from "node:path";
import { hasTitle } from "../front-matter-block.ts";
import type { Member } from "../types.ts";
import {
  homeOf,
  isHiddenFile,
  isNamedMain,
  isNamedStarter,
  isTranslation,
  solutionSign,
  statementRank,
  stemOf,
  subjectOf,
} from "./names.ts";
import { importedBy, importedNames, resembles } from "./signs.ts";
import { asMember, type Candidate, type Group } from "./types.ts";

/** More programs than this are a collection, however they import each other. */
const MOST_PROGRAMS = 40;

const PYTHON_FENCE = /^[ \t>]*(```+|~~~+) *\{?\.?(i?py|code-cell)/im;
const NOTES = /^(notes?|solutions?|answers?|design|todo|hints?|help)$/i;

export interface FolderExercise extends Group {
  /** The Markdown files of the folder that are no part of its statement. */
  readonly notes: readonly Candidate[];
}

/** `files` are all those under the folder, at any depth. */
export function readFolderExercise(
  folder: string,
  files: readonly Candidate[],
  isCopied: (file: Candidate) => boolean,
): FolderExercise | undefined {
  if (files.some(({ kind, role }) => kind === "notebook" || role === "exercise")) return undefined;
  const tests = files.filter(({ role }) => role === "test");
  const programs = files.filter(({ kind, role }) => kind === "python" && role !== "test");
  if (programs.length > MOST_PROGRAMS) return undefined;
  const isOwn = ({ path, role }: Candidate): boolean =>
    homeOf(path) === folder && role !== "support";
  const own = programs.filter(isOwn);
  const solutions = own.filter((file) => isSolution(file, folder));
  const main = entryOf(solutions.length > 0 ? solutions : unlessAll(own, isStarter), isCopied);
  if (!main) return undefined;

  const pages = files.filter(({ kind }) => kind === "markdown");
  const statements = statementsOf(pages.filter(isOwn), main);
  const notes = pages.filter((page) => !statements.includes(page));
  const others = own.filter((file) => file !== main && !solutions.includes(file));
  const starter =
    others.find(isStarter) ??
    (solutions.length > 0 ? starterOf(main, others, tests, statements.length > 0) : undefined);
  const rest = programs.filter((file) => file !== main && file !== starter);

  const used = importedBy([main, ...tests, ...(starter ? [starter] : [])], rest);
  const isMarked = isHiddenFile(main.path) || main.role === "solution";
  const belongs = (file: Candidate): boolean =>
    file.role === "support" ||
    used.has(file) ||
    isCopied(file) ||
    (isMarked && homeOf(file.path) === folder) ||
    (solutions.includes(main) && isNamedMain(file.path) && isOwn(file));
  const isConventional =
    solutions.includes(main) ||
    isNamedMain(main.path) ||
    (folder !== "." && (statements.length > 0 || posix.dirname(main.path) !== folder));
  if (!isConventional || !rest.every(belongs) || notes.some(isDocument)) return undefined;

  const members: Member[] = [
    ...statements.map((file) => asMember(file, "statement")),
    ...(starter ? [asMember(starter, "starter")] : []),
    ...tests.map((file) => asMember(file, "test")),
    ...rest.map((file) => asMember(file, "support")),
  ];
  return { main, members, folder, notes };
}

/** A folder called `solutions` higher up says nothing of one file rather than another. */
function isSolution({ path, role }: Candidate, folder: string): boolean {
  if (role !== undefined) return role === "solution";
  return solutionSign(posix.relative(folder, path)) !== undefined;
}

function isStarter({ path, role }: Candidate): boolean {
  return role === undefined ? isNamedStarter(path) : role === "starter";
}

function unlessAll(
  files: readonly Candidate[],
  isLeftOut: (file: Candidate) => boolean,
): readonly Candidate[] {
  return files.every(isLeftOut) ? files : files.filter((file) => !isLeftOut(file));
}

/** The one file that no other imports. */
function entryOf(
  files: readonly Candidate[],
  isCopied: (file: Candidate) => boolean,
): Candidate | undefined {
  if (files.length <= 1) return files[0];
  const imported = new Set(
    files.flatMap((file) => [...importedNames(file)].filter((name) => name !== stemOf(file.path))),
  );
  const roots = files.filter(({ path }) => !imported.has(stemOf(path)));
  const hidden = roots.filter(({ path }) => isHiddenFile(path));
  if (hidden.length > 0)
    return hidden.find(({ path }) => solutionSign(path) === "name") ?? hidden[0];
  const [entry, second] = unlessAll(roots, (file) => isCopied(file) && !isNamedMain(file.path));
  return second ? undefined : entry;
}

/** The file that students fill in, when its name does not say so. */
function starterOf(
  solution: Candidate,
  others: readonly Candidate[],
  tests: readonly Candidate[],
  hasStatement: boolean,
): Candidate | undefined {
  const imported = importedNames(solution);
  const free = others.filter(
    (file) =>
      file.role === undefined &&
      !imported.has(stemOf(file.path)) &&
      !importedNames(file).has(stemOf(solution.path)),
  );
  const subjects = [solution, ...tests].map(({ path }) => subjectOf(path));
  const namesake = free.find(({ path }) => subjects.includes(subjectOf(path)));
  if (namesake ?? solutionSign(solution.path) !== "name")
    return namesake ?? (solution.role && free.find((file) => resembles(file, solution)));
  const isExpected = hasStatement || isHiddenFile(solution.path);
  return (
    free.find(({ path }) => isNamedMain(path)) ??
    free.find((file) => (isExpected && free.length === 1) || resembles(file, solution))
  );
}

function statementsOf(pages: readonly Candidate[], main: Candidate): Candidate[] {
  const stated = pages.filter(({ role }) => role === "statement");
  if (stated.length > 0) return stated;
  const companion = pages.find(
    ({ path }) =>
      stemOf(path).toLowerCase() === stemOf(main.path).toLowerCase() && !NOTES.test(stemOf(path)),
  );
  if (companion) return [companion];
  // A README yields to a file that is named as the statement.
  const named = pages
    .filter(({ path }) => statementRank(path) >= 0)
    .toSorted(
      (a, b) =>
        statementRank(a.path) - statementRank(b.path) || Number(isReadme(a)) - Number(isReadme(b)),
    );
  const distinct = named.filter(
    (page, i) => i === 0 || statementRank(page.path) !== statementRank(named[i - 1]?.path ?? ""),
  );
  return distinct.length > 0
    ? distinct
    : pages.filter(({ path }) => isTranslation(path)).slice(0, 1);
}

function isReadme({ path }: Candidate): boolean {
  return /^(readme|index)$/i.test(stemOf(path));
}

/** Whether a Markdown file could be an exercise by itself, and so makes its folder more than one. */
function isDocument({ path, text }: Candidate): boolean {
  if (/(^|\/)\./.test(path) || isTranslation(path) || NOTES.test(stemOf(path))) return false;
  return hasTitle(text) || (statementRank(path) < 0 && PYTHON_FENCE.test(text));
}
