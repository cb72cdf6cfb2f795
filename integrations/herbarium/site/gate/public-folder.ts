import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Program } from "../../../../src/catalogue/types.ts";
import { splitSection } from "../../../../src/model/file-kinds.ts";
import { HerbariumError } from "../../../../src/model/problem.ts";
import { contains } from "../../../../src/sources/text/contains.ts";

/** Throws if Astro would copy the file of a program that is held back. */
export function checkPublicFolder(
  { publicFolder, directory }: Record<"publicFolder" | "directory", string>,
  collected: readonly Program[],
  published: readonly Program[],
): void {
  const isWhole = (it: Program): boolean => it.publication === "all" && it.hiddenLines.length === 0;
  const open = new Set(published.filter(isWhole).map(({ path }) => path));
  const exposed = collected.find(
    ({ path }) =>
      !open.has(path) && contains(publicFolder, join(directory, splitSection(path).file)),
  );
  if (!exposed) return;
  throw new HerbariumError({
    file: exposed.path,
    message: "this program is held back, but lies in the public folder, which is copied whole",
    hint: `Move the programs out of ${publicFolder}`,
  });
}

/** Whether a path from the public folder leads to a file inside it. */
export function isPublicFile(publicFolder: string, path: string): boolean {
  const file = join(publicFolder, path);
  return existsSync(file) && statSync(file).isFile() && contains(publicFolder, file);
}
