import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** The absolute paths of a folder and of those above it, nearest first. */
export function foldersUpFrom(start: string): string[] {
  const folder = resolve(start);
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The absolute path of the nearest file of that name, in a folder or above it. */
export function findUpwards(name: string, start: string): string | undefined {
  return foldersUpFrom(start)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}
