/** What tools and systems leave among a student's files. */
import { CONVENTIONS } from "../../../../src/sources/conventions/index.ts";
import { foldersOf } from "../../../../src/sources/text/files.ts";
import type { Entry } from "../download/entry.ts";

const FOREIGN_FOLDER =
  /^(\..*|__MACOSX|__pycache__|node_modules|(site|dist)-packages|conda-meta)$/s;
const SYSTEM_FILE = /^(\._.*|\.DS_Store|Thumbs\.db|desktop\.ini|pyvenv\.cfg|lib64)$/is;

/** What gives away an environment, from its top. */
const ENVIRONMENT_SIGN =
  /(?<=^|\/)(pyvenv\.cfg|conda-meta|lib(64)?\/(python[\d.]+t?\/)?site-packages|(bin|Scripts)\/activate(_this\.py)?)(?=\/|$)/i;
/** Students do save their work at the top of an environment, so only these are left out. */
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
  const isForeignIn = (name: string, rank: number, names: readonly string[]): boolean =>
    isForeignFolder(name) ||
    TOOL_FOLDERS.has(name) ||
    (ENVIRONMENT_PART.test(name) && environments.has([...names.slice(0, rank), ""].join("/")));
  return entries.filter(
    ({ path, isFolder }) =>
      !isFolder &&
      !SYSTEM_FILE.test(path.slice(path.lastIndexOf("/") + 1)) &&
      !foldersOf(path).some(isForeignIn),
  );
}
