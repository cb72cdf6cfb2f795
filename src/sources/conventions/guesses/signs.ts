/** What the text of a Python file says of its role. These run on every file, before any is parsed. */
import { asksForWork } from "../../lexicon/comments.ts";
import { stemOf, type TextFile } from "../../text/files.ts";

const IMPORT =
  /^[ \t]*(?:from[ \t]+\.*([\w.]*)[ \t]+import[ \t]+\(?([\w, ]*)|import[ \t]+([\w., ]+))/gm;
const UNFINISHED = /^[ \t]*(pass|\.\.\.)[ \t]*(#.*)?$|NotImplemented/im;

const OPENING_WORDS = /^\s*(?:#.*\s*)*(?:[ru]?("""|''')[^]*?\1)?/;

/** The comments and the docstring that open a script. */
export function openingWords(text: string): string {
  return OPENING_WORDS.exec(text)?.[0].replace(/^#(!|.*coding[:=]).*/gm, "") ?? "";
}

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

/** Whether a file may be another with its work left out. */
export function resembles(starter: TextFile, solution: TextFile): boolean {
  const isOnlyComments = linesOf(starter).every((line) => line.startsWith("#"));
  const isUnfinished = UNFINISHED.test(starter.text) || asksForWork(starter.text);
  return isUnfinished || isOnlyComments || sharesWork(starter, solution);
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
