/** How documents name another file to be shown in their place, and where such a file may lie. */
import { posix } from "node:path";
import { extensionOf, withoutExtension } from "../../model/file-kinds.ts";

/** Each is a whole line. */
const INCLUDES = [
  /^-+8<-+ +["']([^"':]+)/, // MkDocs
  /^\{!\s*([^\s!]+)\s*!\}/,
  /^\{\{\s*IDEv?\(\s*(?:py_name\s*=\s*)?["']([^"']+)/,
  /^\{%-?\s*include(?:_relative|-markdown)\s+["']?([^\s"'%]+)/, // Jekyll
  /^\{\{<\s*include\s+["']?([^\s"'>]+)/, // Quarto
  /^(?:```+|:::+) *\{(?:literal)?include\} +(\S.*)/, // MyST
  /^\.\. +(?:literal)?include:: +(\S.*)/, // reStructuredText
  /^\\(?:lstinputlisting|verbatiminput|inputminted)(?:\[[^\]]*\])?(?:\{\w*\})?\{([^{}]+)\}/i, // LaTeX
];

/** The file that a line includes. An editor of Pyodide-MkDocs names its script without `.py`. */
export function includedBy(line: string): string | undefined {
  const text = line.trim();
  const target = INCLUDES.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  return target && extensionOf(target) === "" ? `${target}.py` : target;
}

/**
 * The paths that a target of a document may mean, likeliest first. Site generators also count from
 * the top of their book, from a folder of their own in it, or from a page's address.
 */
export function readingsOf(file: string, target: string): string[] {
  const segments = file.split("/").slice(0, -1);
  const above = [...segments.map((_, up) => segments.slice(0, segments.length - up).join("/")), ""];
  const aside = above.flatMap((folder) => [`${folder}/scripts`, `${folder}/episodes`]);
  const folders = [...above, withoutExtension(file), ...aside];
  return folders.map((folder) => posix.join(".", folder, target));
}
