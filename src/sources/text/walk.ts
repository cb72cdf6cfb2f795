import { readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { join, sep } from "node:path";
import { compareNames } from "../../model/tags.ts";
import { HerbariumError, type Warn } from "../../model/problem.ts";
import { SITE_MARK } from "../../model/file-kinds.ts";
import { fileError } from "./file-error.ts";
import { MAX_FOLDER_DEPTH } from "./limits.ts";

const FOREIGN_FOLDERS = new Set(["node_modules", "__pycache__", "site-packages", "__MACOSX"]);

/** What gives away a virtual environment or a built site, whatever its name. */
const FOREIGN_MARKS = new Set(["pyvenv.cfg", "conda-meta", SITE_MARK, "_astro"]);

const isDottedName = (name: string): boolean => name.startsWith(".");

/**
 * The sorted paths of the files under a folder, less the hidden ones and those of tools.
 * Links are followed last, and only to a folder not yet seen, so that none is listed twice.
 */
export function listFiles(directory: string, warn: Warn, isUnlisted = isDottedName): string[] {
  const root = attempt(directory, () => realpathSync(directory));
  const files: string[] = [];
  const links: string[] = [];
  const seen = new Set<string>();

  function enter(prefix: string, real: string, entries: readonly Dirent[]): void {
    seen.add(real);
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (isUnlisted(entry.name) || FOREIGN_FOLDERS.has(entry.name)) continue;
      if (entry.isFile()) files.push(path);
      else if (entry.isSymbolicLink()) links.push(path);
      else if (entry.isDirectory()) descend(path, join(real, entry.name));
    }
  }

  function descend(path: string, real: string): void {
    if (seen.has(real) || root.startsWith(join(real, sep))) return;
    try {
      const entries = entriesOf(real, path);
      if (!entries.some(({ name }) => FOREIGN_MARKS.has(name))) enter(`${path}/`, real, entries);
    } catch (error) {
      warn(fileError(path, error).problem);
    }
  }

  function follow(path: string): void {
    try {
      const real = realpathSync(join(root, path));
      const target = statSync(real);
      if (target.isFile()) files.push(path);
      else if (target.isDirectory()) descend(path, real);
    } catch {
      // A broken link matters only if it is named like a program: reading it will tell.
      files.push(path);
    }
  }

  enter("", root, entriesOf(root, directory, 0));
  for (const link of links) follow(link);
  return files.sort();
}

function entriesOf(real: string, name: string, depth = name.split("/").length): Dirent[] {
  if (depth > MAX_FOLDER_DEPTH) {
    const message = `folders are nested more than ${MAX_FOLDER_DEPTH} deep`;
    throw new HerbariumError({ file: name, message, hint: "Move these programs higher up." });
  }
  const entries = attempt(name, () => readdirSync(real, { withFileTypes: true }));
  return entries.sort((a, b) => compareNames(a.name, b.name));
}

function attempt<T>(file: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    throw fileError(file, error);
  }
}
