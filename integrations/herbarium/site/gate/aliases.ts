import { existsSync, realpathSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { withoutExtension } from "../../../../src/model/file-kinds.ts";

/**
 * Gives the other paths by which a teacher may know a program: that of the file which its link
 * leads to, and that of the statement beside it.
 */
export function createAliasFinder(directory: string): (path: string) => string[] {
  const root = realpathSync.native(directory);

  function targetOf(path: string): string {
    try {
      return relative(root, realpathSync.native(join(root, path))).replaceAll(sep, "/");
    } catch {
      // It has been deleted since it was read.
      return path;
    }
  }

  return (path) => {
    const statement = `${withoutExtension(path)}.md`;
    const hasStatement = /\.py$/i.test(path) && existsSync(join(root, statement));
    return hasStatement ? [targetOf(path), statement] : [targetOf(path)];
  };
}
