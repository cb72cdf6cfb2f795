import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

/** Whether a path is a folder or lies within it, whatever links lead to either. */
export function contains(folder: string, path: string): boolean {
  const real = (it: string): string => (existsSync(it) ? realpathSync.native(it) : resolve(it));
  const rest = relative(real(folder), real(path));
  return !isAbsolute(rest) && rest.split(sep)[0] !== "..";
}
