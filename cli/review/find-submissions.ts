import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { extensionOf, kindOf } from "../../src/model/file-kinds.ts";
import { HerbariumError, type Warn } from "../../src/model/problem.ts";
import { fileError } from "../../src/sources/text/file-error.ts";
import { abridged } from "../course/print.ts";

/** The folders that tools fill. No file is ever left out for its own name. */
const TOOL_FOLDER = /^(\.git|\.ipynb_checkpoints|__MACOSX|__pycache__|node_modules|site-packages)$/;

const NAMES_SHOWN = 5;

const CLASS_HINT = "Add --class to read archives and online text, and to judge each student.";

interface Found {
  readonly files: readonly string[];
  /** The other files of the folders, and the folders that could not be listed. */
  readonly passedOver: readonly string[];
}

/** The files that are named, and the scripts and notebooks of the folders that are. */
export function findSubmissions(paths: readonly string[], warn: Warn): Found {
  const named = paths.filter((path) => extensionOf(path) !== ".zip");
  const isRead = (file: string): boolean => isCode(file) || named.includes(file);
  const listed = paths.flatMap((path) => (isFolder(path) ? filesUnder(path, warn).sort() : path));
  const all = [...new Set(listed)];
  const files = all.filter(isRead);
  if (files.length === 0) {
    const message = "there is no .py or .ipynb file to review";
    throw new HerbariumError({ file: paths[0], message, hint: CLASS_HINT });
  }
  const passedOver = all.filter((file) => !isRead(file) && !file.endsWith(".DS_Store"));
  if (passedOver.length > 0) {
    const message = `not reviewed, being neither scripts nor notebooks: ${abridged(passedOver, NAMES_SHOWN)}`;
    warn({ message, hint: `${CLASS_HINT} Or name a file, to have it read as Python.` });
  }
  return { files, passedOver };
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileError(path, error);
  }
}

function isCode(file: string): boolean {
  return kindOf(file) === "python" || kindOf(file) === "notebook" || file.endsWith(".pyw");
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
    return [join(folder, sep)];
  }
}
