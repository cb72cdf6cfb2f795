import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { kindOf } from "../../src/model/file-kinds.ts";
import { HerbariumError, type Warn } from "../../src/model/problem.ts";
import { fileError } from "../../src/sources/text/file-error.ts";
import { abridged } from "../course/print.ts";

/** The folders that tools fill. No file is ever left out for its own name. */
const TOOL_FOLDER = /^(\.git|\.ipynb_checkpoints|__MACOSX|__pycache__|node_modules|site-packages)$/;

const NAMES_SHOWN = 5;

/** The files that are named, and the scripts and notebooks of the folders that are. */
export function findSubmissions(paths: readonly string[], warn: Warn): string[] {
  const found = paths.flatMap((path) => (isFolder(path) ? submissionsIn(path, warn) : [path]));
  if (found.length > 0) return [...new Set(found)];
  const message = "there is no .py or .ipynb file to review";
  throw new HerbariumError({ file: paths[0], message, hint: "Unpack the archives first, if any." });
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileError(path, error);
  }
}

function submissionsIn(folder: string, warn: Warn): string[] {
  const files = filesUnder(folder, warn).sort();
  const isCode = (file: string): boolean =>
    kindOf(file) === "python" || kindOf(file) === "notebook" || file.endsWith(".pyw");
  // A student who hands in `answer.py.txt` or an archive must not vanish from the report unnoticed.
  const others = files.filter((file) => !isCode(file) && !file.endsWith(".DS_Store"));
  if (others.length > 0) {
    const message = `not reviewed, being neither scripts nor notebooks: ${abridged(others, NAMES_SHOWN)}`;
    warn({ message, hint: "A file that is named on the command line is read as Python." });
  }
  return files.filter(isCode);
}

/** Links to folders are not followed. */
function filesUnder(folder: string, warn: Warn): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
      return TOOL_FOLDER.test(entry.name) ? [] : filesUnder(path, warn);
    });
  } catch (error) {
    warn(fileError(folder, error).problem);
    return [];
  }
}
