import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** The absolute path of the nearest file of that name, in a folder or above it. */
export function findUpwards(name: string, start: string): string | undefined {
  const folder = resolve(start);
  const path = join(folder, name);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findUpwards(name, dirname(folder));
}
