/** What tools and systems leave among a student's files. */
import { posix } from "node:path";
import { CONVENTIONS } from "../../../../src/sources/conventions/index.ts";
import { foldersOf } from "../../../../src/sources/text/files.ts";
import type { Entry } from "../download/entry.ts";
import { isCodeFile } from "./forms.ts";

const FOREIGN_FOLDER =
  /^(\..*|__MACOSX|__pycache__|node_modules|(site|dist)-packages|conda-meta)$/s;
const SYSTEM_FILE = /^(\._.*|\.DS_Store|Thumbs\.db|desktop\.ini|pyvenv\.cfg|lib64)$/is;

/** What gives away an environment, from its top. */
const ENVIRONMENT_SIGN =
  /(?<=^|\/)(pyvenv\.cfg|conda-meta|lib(64)?\/(python[\d.]+t?\/)?site-packages|(bin|Scripts)\/activate(_this\.py)?)(?=\/|$)/i;
const ENVIRONMENT_NAME = /^(v|virtual)env\d*$/i;
/** `python -m venv .` puts these among the student's own files. */
const ENVIRONMENT_PART = /^(bin|Scripts|lib(64|s|rary)?|include|share|etc|DLLs|Tools|pkgs)$/i;

const TOOL_FOLDERS = new Set(
  CONVENTIONS.flatMap(({ folders = {} }) => Object.entries(folders))
    .filter(([, reason]) => reason === "tooling")
    .map(([name]) => name),
);

export const isForeignFolder = (name: string): boolean => FOREIGN_FOLDER.test(name);

/** Whether a name at the top of a download can be no student's. */
export const isForeign = (name: string): boolean => isForeignFolder(name) || SYSTEM_FILE.test(name);

/** The files among entries, less those of environments, editors, tools and systems. */
export function withoutForeign(entries: readonly Entry[]): Entry[] {
  const environments = new Set(
    entries.flatMap(({ path }) => {
      const sign = ENVIRONMENT_SIGN.exec(path);
      return sign ? path.slice(0, sign.index) : [];
    }),
  );
  const isEnvironment = (names: readonly string[]): boolean =>
    environments.has([...names, ""].join("/")) || ENVIRONMENT_NAME.test(names.at(-1) ?? "");
  const isForeignIn = (name: string, rank: number, names: readonly string[]): boolean =>
    isForeignFolder(name) ||
    TOOL_FOLDERS.has(name) ||
    (ENVIRONMENT_PART.test(name) && isEnvironment(names.slice(0, rank)));
  const files = entries.filter(
    ({ path, isFolder }) =>
      !isFolder && !SYSTEM_FILE.test(posix.basename(path)) && !foldersOf(path).some(isForeignIn),
  );
  // Students do save their work in `venv`, but then they have none outside it.
  const outside = files.filter(
    ({ path }) =>
      !foldersOf(path).some(
        (name, rank, names) => /env/i.test(name) && isEnvironment(names.slice(0, rank + 1)),
      ),
  );
  return outside.some(({ path }) => isCodeFile(path)) ? outside : files;
}
