/** Which of the programs of a folder is its solution, and which its starter. */
import { posix } from "node:path";
import { stemOf } from "../../../text/files.ts";
import type { Grounds } from "../../claims.ts";
import type { Candidate } from "../guess.ts";
import {
  isNamedHelper,
  isNamedMain,
  isNamedStarter,
  isNumberedSolution,
  solutionSign,
  subjectOf,
} from "../names.ts";
import { importedNames, resembles, sharesWork } from "../signs.ts";
import type { Inventory } from "./inventory.ts";

export interface Solution {
  readonly main: Candidate;
  /** Whether its name or the settings say so. Else it is only the program that no other imports. */
  readonly isNamed: boolean;
  readonly grounds: Grounds;
  /** Other ways to solve the same exercise. */
  readonly variants: readonly Candidate[];
}

export function findSolution(inventory: Inventory): Solution | undefined {
  const { folder, hasStatement, isOwn } = inventory;
  const programs = inventory.programs.filter(isOwn);
  // A folder called `solutions` higher up says nothing of one file rather than another.
  const named = programs.filter(({ path, role }) =>
    role ? role === "solution" : solutionSign(posix.relative(folder, path)) !== undefined,
  );
  const ways = hasStatement ? programs.filter((file) => isOneWay(file, programs)) : [];
  return named.length + ways.length > 0
    ? namedSolution(named, ways, inventory)
    : onlyProgram(programs, inventory);
}

function namedSolution(
  named: readonly Candidate[],
  ways: readonly Candidate[],
  { isCopied }: Inventory,
): Solution | undefined {
  const plainlyNamed = named.filter((file) => !ways.includes(file));
  const main = entryOf(plainlyNamed, isCopied) ?? ways[0];
  if (!main) return undefined;
  const variants = ways.filter(
    (file) => file !== main && (!ways.includes(main) || sharesWork(file, main)),
  );
  // Solutions that have little in common are those of several exercises.
  if (ways.length > 1 && variants.length === 0) return undefined;
  const grounds: Grounds = { evidence: "name", why: "it is named like a solution" };
  return { main, isNamed: true, grounds, variants };
}

/** A lone program with a name of its own is a script, unless a README or a `src` folder says more. */
function onlyProgram(
  programs: readonly Candidate[],
  { folder, hasStatement, isCopied }: Inventory,
): Solution | undefined {
  const isBesideMain = hasStatement && programs.some(({ path }) => isNamedMain(path));
  const isAside = (file: Candidate): boolean =>
    isStarter(file) || (isBesideMain && isNamedHelper(file.path));
  const own = unlessAll(programs, isAside);
  const main = entryOf(own, isCopied) ?? (hasStatement ? besideStray(own, folder) : undefined);
  if (!main) return undefined;
  const isPresented = folder !== "." && (hasStatement || posix.dirname(main.path) !== folder);
  if (!isPresented && !isNamedMain(main.path)) return undefined;
  const why = "it is the one program of its folder that no other imports";
  return { main, isNamed: false, grounds: { evidence: "content", why }, variants: [] };
}

/** Of two programs under a statement, the one that is named as the program of the folder. */
function besideStray(programs: readonly Candidate[], folder: string): Candidate | undefined {
  const isNamed = ({ path }: Candidate): boolean =>
    isNamedMain(path) || subjectOf(path) === subjectOf(`${folder}.py`);
  const [main, rival] = programs.filter(isNamed);
  return programs.length === 2 && folder !== "." && !rival ? main : undefined;
}

/** `solution2.py`, or `solution_recursive.py` if it answers no `recursive.py`. */
function isOneWay({ path, role, hidden }: Candidate, programs: readonly Candidate[]): boolean {
  if (role || hidden) return false;
  const isAnswered = programs.some(
    (other) => other.path !== path && subjectOf(other.path) === subjectOf(path),
  );
  return isNumberedSolution(path) || (solutionSign(path) === "affix" && !isAnswered);
}

/** The file that students fill in. Beside a named solution, its own name need not say so. */
export function findStarter(
  programs: readonly Candidate[],
  { tests, hasStatement, isOwn }: Inventory,
  { main, isNamed }: Solution,
): (Grounds & { readonly file: Candidate }) | undefined {
  const own = programs.filter(isOwn);
  const free = isNamed ? own.filter((file) => isFreeBeside(main, file)) : [];
  const subjects = [main, ...tests].map(({ path }) => subjectOf(path));
  // `ex1_solution.py` answers `ex1.py` and no other.
  const unnamed = main.role || solutionSign(main.path) === "name" ? free : [];
  const isAlone = unnamed.length === 1 && (hasStatement || main.hidden !== undefined);

  const choices: [Candidate | undefined, Grounds["evidence"], string][] = [
    [own.find(isStarter), "name", "it is named like a starter"],
    [
      free.find(({ path }) => subjects.includes(subjectOf(path))),
      "name",
      "the solution or a test is named after it",
    ],
    [
      unnamed.find(({ path }) => isNamedMain(path)),
      "name",
      "it is the program beside the solution",
    ],
    [
      unnamed.find((file) => isAlone || resembles(file, main)),
      "content",
      "it is the only other program, or an unfinished one",
    ],
  ];
  for (const [file, evidence, why] of choices) if (file) return { file, evidence, why };
  return undefined;
}

/** Whether a file has no role yet, and neither imports the solution nor is imported by it. */
function isFreeBeside(solution: Candidate, file: Candidate): boolean {
  return (
    !file.role &&
    !solutionSign(posix.basename(file.path)) &&
    !importedNames(solution).has(stemOf(file.path)) &&
    !importedNames(file).has(stemOf(solution.path))
  );
}

export function isStarter({ path, role }: Candidate): boolean {
  return role ? role === "starter" : isNamedStarter(path);
}

/** The one file that no other imports. */
function entryOf(
  files: readonly Candidate[],
  isCopied: Inventory["isCopied"],
): Candidate | undefined {
  if (files.length <= 1) return files[0];
  const imported = new Set(
    files.flatMap((file) => [...importedNames(file)].filter((name) => name !== stemOf(file.path))),
  );
  const roots = files.filter(({ path }) => !imported.has(stemOf(path)));
  const hidden = roots.filter((file) => file.hidden);
  if (hidden.length > 0)
    return hidden.find(({ path, role }) => role ?? solutionSign(path) === "name") ?? hidden[0];
  const [entry, second] = unlessAll(roots, (file) => isCopied(file) && !isNamedMain(file.path));
  return second ? undefined : entry;
}

function unlessAll(
  files: readonly Candidate[],
  isLeftOut: (file: Candidate) => boolean,
): readonly Candidate[] {
  return files.every(isLeftOut) ? files : files.filter((file) => !isLeftOut(file));
}
