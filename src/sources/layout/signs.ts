/** What the text of a Python file says of its role. These run on every file, before any is parsed. */
import type { TextFile } from "../types.ts";
import { isInTestFolder, isNamedTest, stemOf } from "./names.ts";

const IMPORT =
  /^[ \t]*(?:from[ \t]+\.*([\w.]*)[ \t]+import[ \t]+\(?([\w, ]*)|import[ \t]+([\w., ]+))/gm;
const FRAMEWORK = /^[ \t]*(import|from)[ \t]+(pytest|unittest|nose|hypothesis|check50)\b/m;
const TEST_CASE = /^[ \t]*(async )?def test|^class \w+\(.*TestCase\)|^OK_FORMAT\b|^test = \{/m;
const UNFINISHED =
  /^[ \t]*(pass|\.\.\.)[ \t]*(#.*)?$|NotImplemented|#.*\b(todo|your code|complete|compl[ée]ter)\b/im;
const OWN_WORK = /^(def (?!test|main\b|_)|class (?!\w*Test))/m;

/** The names of the modules that a file may import, with their packages. */
export function importedNames({ text }: TextFile): Set<string> {
  const names = [...text.matchAll(IMPORT)].flatMap(
    (match) => match.slice(1).join(" ").match(/\w+/g) ?? [],
  );
  return new Set(names);
}

/** The roots, and those of the files that they import, directly or not. */
export function importedBy<File extends TextFile>(
  roots: readonly File[],
  files: readonly File[],
): Set<File> {
  const reached = new Set(roots);
  for (const file of files.length > 0 ? reached : []) {
    const names = importedNames(file);
    for (const other of files) if (names.has(stemOf(other.path))) reached.add(other);
  }
  return reached;
}

/**
 * Whether a file checks other code. A name is not enough, since `test_scores.py` may average marks,
 * and neither is a framework, since an exercise may test itself.
 */
export function isTest(file: TextFile, neighbours: ReadonlySet<string>): boolean {
  const { path, text } = file;
  const isNamed = isNamedTest(path);
  if (isNamed && /^tests?$/i.test(stemOf(path))) return true;
  if (!isNamed && !text.includes("test") && !isInTestFolder(path)) return false;
  const importsNeighbour = (): boolean =>
    [...importedNames(file)].some((name) => name !== stemOf(path) && neighbours.has(name));
  const hasCases = TEST_CASE.test(text);
  if (!isNamed && !isInTestFolder(path))
    return hasCases && !OWN_WORK.test(text) && importsNeighbour();
  return (
    hasCases ||
    FRAMEWORK.test(text) ||
    /^\s*assert\b/m.test(text) ||
    text.trim() === "" ||
    importsNeighbour()
  );
}

/** Whether a file may be another with its work left out. */
export function resembles(starter: TextFile, solution: TextFile): boolean {
  const isOnlyComments = linesOf(starter).every((line) => line.startsWith("#"));
  return UNFINISHED.test(starter.text) || isOnlyComments || sharesWork(starter, solution);
}

/** Whether a third of the lines of a file stand in another. */
export function sharesWork(file: TextFile, other: TextFile): boolean {
  const [own, theirs] = [linesOf(file), new Set(linesOf(other))];
  return own.filter((line) => theirs.has(line)).length >= own.length / 3;
}

function linesOf({ text }: TextFile): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}
