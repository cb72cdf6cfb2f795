/** What the name of a file says of its form. */
import { posix } from "node:path";
import { extensionOf } from "../../../../src/model/file-kinds.ts";

/**
 * A `text`, or a `page` of online text, may hold code or prose. An `archive` of another kind than zip may hold any
 * work, and a `document` may show it. `data` is none of these.
 */
export type Form =
  "script" | "notebook" | "text" | "page" | "zip" | "archive" | "document" | "data";

/** What a browser, an editor or Canvas adds to an extension: `.py.txt`, `.ipynb (1).json`. */
const ADDED = String.raw`(?:(?:-\d+| ?\(\d+\))?(?:\.(?:txt|json|py))?)`;

const FORMS: readonly (readonly [Form, RegExp])[] = [
  ["notebook", new RegExp(String.raw`\.ipynb${ADDED}(?<!\.py)$`, "i")],
  ["script", new RegExp(String.raw`\.py[w3]?${ADDED}$`, "i")],
  ["page", /(?<=(^|\/)(online)?text)\.html$/i],
  ["zip", /\.zip$/i],
  ["archive", /\.(tar\.\w+|rar|7z|tar|tgz|gz|bz2|xz|zst|zipx)$/i],
  [
    "document",
    /(\.py|\.ipynb)?\.(pdf|docx?|odt|rtf|pages|pptx?|png|jpe?g|heic|webp|gif|url|webloc|lnk|pyc|exe)$/i,
  ],
  ["text", /\.(txt|md|html?)$/i],
];

export function formOf(path: string): Form {
  const [form] = FORMS.find(([, ending]) => ending.test(path)) ?? [];
  return form ?? (extensionOf(path) === "" ? "text" : "data");
}

/** The name of a file without its extensions: `sort` for `src/sort.py.txt`. */
export function nameOf(path: string): string {
  const name = posix.basename(path);
  const [, ending = /\.[^.]*$/] = FORMS.find(([, it]) => it.test(name)) ?? [];
  return name.replace(ending, "");
}

export const isCodeFile = (path: string): boolean => ["script", "notebook"].includes(formOf(path));
