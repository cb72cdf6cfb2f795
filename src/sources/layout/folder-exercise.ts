/** Decides whether a folder is one exercise, and gives each of its files a role. */
import { posix } from "node:path";
import { findSolution, findStarter, type Solution } from "./folder-programs.ts";
import {
  hasPythonFence,
  isDocument,
  namesStatement,
  pagesOf,
  statementsOf,
} from "./folder-statements.ts";
import {
  homeOf,
  isHiddenFile,
  isNamedHelper,
  isNamedMain,
  isNamedStarter,
  solutionSign,
  stemOf,
} from "./names.ts";
import { importedBy } from "./signs.ts";
import { asMember, type Candidate, type Group } from "./types.ts";

/** More programs than this are a collection, however they import each other. */
const MOST_PROGRAMS = 40;

export interface FolderExercise extends Group {
  /** The Markdown files of the folder that are no part of its statement. */
  readonly notes: readonly Candidate[];
  /** Programs that only lie beside it, and are exercises of their own. */
  readonly others: readonly Candidate[];
}

/** `files` are all those under the folder, at any depth. */
export function readFolderExercise(
  folder: string,
  files: readonly Candidate[],
  isCopied: (file: Candidate) => boolean,
): FolderExercise | undefined {
  if (files.some(({ role }) => role === "exercise")) return undefined;
  const tests = files.filter(({ role }) => role === "test");
  const { programs, pages } = sortOut(files.filter(({ role }) => role !== "test"));
  const ownPages = pagesOf(folder, pages).filter(({ role }) => role !== "support");
  const hasStatement = ownPages.some(namesStatement);
  if (!mayBeOneExercise(programs, hasStatement)) return undefined;

  // Under a README, the package in `src` is the exercise's own.
  const sources = hasStatement && folder !== "." ? `${folder}/src/` : undefined;
  const isOwn = ({ path, role }: Candidate): boolean =>
    role !== "support" && (homeOf(path) === folder || (!!sources && path.startsWith(sources)));
  const solution = findSolution(programs.filter(isOwn), { folder, hasStatement, isCopied });
  if (!solution || !isConventional(solution, folder, hasStatement)) return undefined;
  const { main, isNamed, variants } = solution;
  // `exercises/a.py` and `solutions/a.py` are paired by their names.
  if (programs.some((file) => !isOwn(file) && stemOf(file.path) === stemOf(main.path)))
    return undefined;
  const statements = statementsOf(ownPages, main);
  const notes = pages.filter((page) => !statements.includes(page));
  const unplaced = programs.filter((file) => file !== main && !variants.includes(file));
  const starter = findStarter(unplaced.filter(isOwn), solution, tests, hasStatement);
  const starters = starter ? [starter] : [];

  const rest = unplaced.filter((file) => file !== starter);
  const used = importedBy([main, ...tests, ...starters], rest);
  const isCertain = isHiddenFile(main.path) || main.role === "solution";
  const isSupport = (file: Candidate): boolean =>
    file.role === "support" ||
    used.has(file) ||
    isCopied(file) ||
    (isOwn(file) && (isCertain || isNamedHelper(file.path) || (isNamed && isNamedMain(file.path))));
  const others = rest.filter((file) => !isSupport(file));
  // A README beside a file that is only called "solution" is its statement, whatever else is there.
  const mayHaveOthers =
    hasStatement && folder !== "." && (variants.length > 0 || solutionSign(main.path) === "name");
  if (notes.some(isDocument) || others.some((file) => !mayHaveOthers || !isOwn(file)))
    return undefined;

  const members = [
    ...statements.map((file) => asMember(file, "statement")),
    ...starters.map((file) => asMember(file, "starter")),
    ...tests.map((file) => asMember(file, "test")),
    ...variants.map((file) => asMember(file, "variant")),
    ...rest.filter(isSupport).map((file) => asMember(file, "support")),
  ];
  return { main, members, folder, notes, others };
}

/** A Markdown file is a page, unless it is a `solution.md` with the only code of its folder. */
function sortOut(files: readonly Candidate[]): Record<"programs" | "pages", Candidate[]> {
  const isPage = ({ kind }: Candidate): boolean => kind === "markdown";
  const programs = files.every(isPage)
    ? files.filter((page) => solutionSign(page.path) === "name" && hasPythonFence(page))
    : files.filter((file) => !isPage(file));
  return { programs, pages: files.filter((file) => isPage(file) && !programs.includes(file)) };
}

function mayBeOneExercise(programs: readonly Candidate[], hasStatement: boolean): boolean {
  if (programs.length > MOST_PROGRAMS) return false;
  const areScripts = programs.every(({ kind }) => kind === "python");
  return areScripts || (hasStatement && programs.every(isAnswerDocument));
}

/** A document is an exercise of its own, unless it is only called `solution.ipynb` or the like. */
function isAnswerDocument({ path, kind }: Candidate): boolean {
  const isNamed = solutionSign(path) === "name" || isNamedMain(path) || isNamedStarter(path);
  return kind !== "python" && isNamed && !isHiddenFile(path);
}

/** A lone program with a name of its own is a script, unless a README or a `src` folder says more. */
function isConventional(
  { main, isNamed }: Solution,
  folder: string,
  hasStatement: boolean,
): boolean {
  if (isNamed || isNamedMain(main.path)) return true;
  return folder !== "." && (hasStatement || posix.dirname(main.path) !== folder);
}
