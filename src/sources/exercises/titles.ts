/** The titles that the names of files and folders give. */
import { extensionOf, withoutExtension } from "../../model/file-kinds.ts";
import { isCommonName, isNumberedName, isSolutionName } from "../lexicon/file-names.ts";

/** `02_leap-year.py` gives "02 leap year", and `bus-fare/main.py` gives "Bus fare". */
export function titleOfPath(path: string): string {
  const [file = "", folder] = path.split("/").reverse();
  const stem = withoutExtension(file);
  const name = wordsOf(isSolutionName(extensionOf(stem).slice(1)) ? withoutExtension(stem) : stem);
  if (folder === undefined) return name;
  if (isCommonName(name)) return wordsOf(folder);
  return isNumberedName(name) ? `${wordsOf(folder)}: ${name}` : name;
}

/** The name of a file or a folder, as a title. */
export function wordsOf(name: string): string {
  const words = name.replace(/[\s_-]+/g, " ").trim() || name;
  return words.replace(/^\p{Ll}/u, (initial) => initial.toUpperCase());
}
