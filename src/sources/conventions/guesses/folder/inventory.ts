/** Sorts the files of a folder that may be one exercise. */
import { isPage } from "../../../../model/file-kinds.ts";
import { hasExerciseComments } from "../../../formats/script/signs.ts";
import type { Candidate } from "../guess.ts";
import { homeOf, isNamedMain, isNamedStarter, solutionSign } from "../names.ts";
import { hasPythonFence, namesStatement, pagesOf } from "./statements.ts";

/** More programs than this are a collection, however they import each other. */
const MOST_PROGRAMS = 40;

export interface Inventory {
  readonly folder: string;
  readonly tests: readonly Candidate[];
  readonly programs: readonly Candidate[];
  readonly pages: readonly Candidate[];
  /** Those that speak of this folder, and not of one below it. */
  readonly ownPages: readonly Candidate[];
  readonly hasStatement: boolean;
  /** Whether a program lies in the folder itself, or in a subfolder for one part of an exercise. */
  readonly isOwn: (file: Candidate) => boolean;
  /** Whether other folders have the same file. */
  readonly isCopied: (file: Candidate) => boolean;
}

/** `undefined` if the folder is plainly more than one exercise. */
export function inventoryOf(
  folder: string,
  files: readonly Candidate[],
  isCopied: Inventory["isCopied"],
): Inventory | undefined {
  if (files.some(({ role }) => role === "exercise")) return undefined;
  const tests = files.filter(({ role }) => role === "test");
  const { programs, pages } = sortOut(files.filter(({ role }) => role !== "test"));
  if (programs.length > MOST_PROGRAMS) return undefined;
  const ownPages = pagesOf(folder, pages).filter(({ role }) => role !== "support");
  const hasStatement = ownPages.some(namesStatement);
  // A script that is cut into exercises answers a sheet.
  if (!hasStatement && programs.some(({ text }) => hasExerciseComments(text))) return undefined;
  const areScripts = programs.every(({ kind }) => kind === "python");
  if (!areScripts && !(hasStatement && programs.every(isAnswerDocument))) return undefined;

  // Under a README, the package in `src` is the exercise's own.
  const isInSources = (path: string): boolean =>
    hasStatement && folder !== "." && path.startsWith(`${folder}/src/`);
  const isOwn = ({ path, role }: Candidate): boolean =>
    role !== "support" && (homeOf(path) === folder || isInSources(path));
  return { folder, tests, programs, pages, ownPages, hasStatement, isOwn, isCopied };
}

/** A Markdown file is a page, unless it is a `solution.md` with the only code of its folder. */
function sortOut(files: readonly Candidate[]): Pick<Inventory, "programs" | "pages"> {
  const isProse = ({ kind }: Candidate): boolean => isPage(kind);
  const programs = files.every(isProse)
    ? files.filter((page) => solutionSign(page.path) === "name" && hasPythonFence(page))
    : files.filter((file) => !isProse(file));
  return { programs, pages: files.filter((file) => isProse(file) && !programs.includes(file)) };
}

/** A document is an exercise of its own, unless it is only called `solution.ipynb` or the like. */
function isAnswerDocument({ path, kind, hidden }: Candidate): boolean {
  const isNamed = solutionSign(path) === "name" || isNamedMain(path) || isNamedStarter(path);
  return kind !== "python" && isNamed && !hidden;
}
