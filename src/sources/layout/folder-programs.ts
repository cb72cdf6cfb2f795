/** Which of the programs of a folder is its solution, and which its starter. */
import { posix } from "node:path";
import {
  isHiddenFile,
  isNamedHelper,
  isNamedMain,
  isNamedStarter,
  isNumberedSolution,
  solutionSign,
  stemOf,
  subjectOf,
} from "./names.ts";
import { importedNames, resembles, sharesWork } from "./signs.ts";
import type { Candidate } from "./types.ts";

interface Setting {
  readonly folder: string;
  readonly hasStatement: boolean;
  readonly isCopied: (file: Candidate) => boolean;
}

export interface Solution {
  readonly main: Candidate;
  /** Whether its name or the settings say so. Else it is only the program that no other imports. */
  readonly isNamed: boolean;
  /** Other ways to solve the same exercise. */
  readonly variants: readonly Candidate[];
}

export function findSolution(
  programs: readonly Candidate[],
  { folder, hasStatement, isCopied }: Setting,
): Solution | undefined {
  // A folder called `solutions` higher up says nothing of one file rather than another.
  const named = programs.filter(({ path, role }) =>
    role ? role === "solution" : solutionSign(posix.relative(folder, path)) !== undefined,
  );
  const ways = hasStatement ? programs.filter((file) => isOneWay(file, programs)) : [];
  const main =
    entryOf(
      named.filter((file) => !ways.includes(file)),
      isCopied,
    ) ?? ways[0];
  if (main) {
    const variants = ways.filter(
      (file) => file !== main && (!ways.includes(main) || sharesWork(file, main)),
    );
    // Solutions that have little in common are those of several exercises.
    return ways.length > 1 && variants.length === 0 ? undefined : { main, isNamed: true, variants };
  }
  const isBesideMain = hasStatement && programs.some(({ path }) => isNamedMain(path));
  const isAside = (file: Candidate): boolean =>
    isStarter(file) || (isBesideMain && isNamedHelper(file.path));
  const entry = named.length === 0 ? entryOf(unlessAll(programs, isAside), isCopied) : undefined;
  return entry && { main: entry, isNamed: false, variants: [] };
}

/** `solution2.py`, or `solution_recursive.py` if it answers no `recursive.py`. */
function isOneWay({ path, role }: Candidate, programs: readonly Candidate[]): boolean {
  if (role || isHiddenFile(path)) return false;
  const isAnswered = programs.some(
    (other) => other.path !== path && subjectOf(other.path) === subjectOf(path),
  );
  return isNumberedSolution(path) || (solutionSign(path) === "affix" && !isAnswered);
}

/** The file that students fill in. Beside a named solution, its own name need not say so. */
export function findStarter(
  others: readonly Candidate[],
  { main, isNamed }: Solution,
  tests: readonly Candidate[],
  hasStatement: boolean,
): Candidate | undefined {
  const said = others.find(isStarter);
  if (said ?? !isNamed) return said;
  const imported = importedNames(main);
  const free = others.filter(
    (file) =>
      !file.role &&
      !solutionSign(stemOf(file.path)) &&
      !imported.has(stemOf(file.path)) &&
      !importedNames(file).has(stemOf(main.path)),
  );
  const subjects = [main, ...tests].map(({ path }) => subjectOf(path));
  const namesake = free.find(({ path }) => subjects.includes(subjectOf(path)));
  // `ex1_solution.py` answers `ex1.py` and no other.
  if (namesake ?? (solutionSign(main.path) !== "name" && !main.role)) return namesake;
  const isAlone = free.length === 1 && (hasStatement || isHiddenFile(main.path));
  return (
    free.find(({ path }) => isNamedMain(path)) ??
    free.find((file) => isAlone || resembles(file, main))
  );
}

export function isStarter({ path, role }: Candidate): boolean {
  return role ? role === "starter" : isNamedStarter(path);
}

/** The one file that no other imports. */
function entryOf(
  files: readonly Candidate[],
  isCopied: Setting["isCopied"],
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

function unlessAll(
  files: readonly Candidate[],
  isLeftOut: (file: Candidate) => boolean,
): readonly Candidate[] {
  return files.every(isLeftOut) ? files : files.filter((file) => !isLeftOut(file));
}
