/** What the path of a file says of its role. */
import { posix } from "node:path";
import { extensionOf, withoutExtension } from "../../../model/file-kinds.ts";
import {
  hasSolutionAffix,
  hasStarterAffix,
  isBareTestName,
  isHelperName,
  isMainName,
  isNumberedSolutionName,
  isSolutionName,
  isSourcesName,
  isStarterName,
  isStatementFolderName,
  isTestFolderName,
  isTestName,
  isTranslationName,
  withoutRole,
} from "../../lexicon/file-names.ts";
import { isLanguageTag } from "../../lexicon/matcher.ts";
import { foldersOf, parentOf, stemOf } from "../../text/files.ts";

/** The name of a file, less its extension and a language before it: `task` for `task.en.md`. */
export function nameOf(path: string): string {
  const stem = stemOf(path);
  return isLanguageTag(extensionOf(stem).slice(1)) ? withoutExtension(stem) : stem;
}

/** The folder that a file belongs to: `a` for `a/b.py`, and for `a/src/b.py` too. */
export function homeOf(path: string): string {
  const folder = posix.dirname(path);
  return holdsOnePart(posix.basename(folder)) ? posix.dirname(folder) : folder;
}

function holdsOnePart(name: string): boolean {
  const isDotted = name.startsWith(".") && name !== ".";
  return (
    isDotted ||
    isSourcesName(name) ||
    isStatementFolderName(name) ||
    isBareTestName(name) ||
    isRoleFolder(name)
  );
}

/** Whether a folder's name only says that it holds solutions, or starters. */
function isRoleFolder(name: string): boolean {
  return isSolutionName(name) || isStarterName(name);
}

/** `name` if it is only called a solution, `affix` or `folder` if it is that of some other file. */
export function solutionSign(path: string): "name" | "affix" | "folder" | undefined {
  const stem = nameOf(path);
  if (isSolutionName(stem)) return "name";
  if (hasSolutionAffix(stem)) return "affix";
  return foldersOf(path).some(isSolutionName) ? "folder" : undefined;
}

export function isNamedStarter(path: string): boolean {
  const stem = nameOf(path);
  return isStarterName(stem) || hasStarterAffix(stem) || isStarterName(parentOf(path));
}

export const isNumberedSolution = (path: string): boolean => isNumberedSolutionName(nameOf(path));
export const isNamedMain = (path: string): boolean => isMainName(nameOf(path));
export const isNamedHelper = (path: string): boolean => isHelperName(nameOf(path));
export const isNamedTest = (path: string): boolean => isTestName(nameOf(path));
export const isTranslation = (path: string): boolean => isTranslationName(stemOf(path));
export const isInTestFolder = (path: string): boolean => foldersOf(path).some(isTestFolderName);

/** The name that `area.py`, `area_solution.py` and `test_area.py` share. */
export const subjectOf = (path: string): string => withoutRole(nameOf(path));

/** Whether two files lie in the same place, but for one folder at most. */
export function areParallel(a: string, b: string): boolean {
  const placeOf = (path: string): string[] => foldersOf(path).filter((it) => !isRoleFolder(it));
  const [first, second] = [placeOf(a), placeOf(b)];
  const [longer, shorter] = first.length > second.length ? [first, second] : [second, first];
  return longer.length === shorter.length
    ? longer.join("/") === shorter.join("/")
    : longer.some((_, i) => longer.toSpliced(i, 1).join("/") === shorter.join("/"));
}
