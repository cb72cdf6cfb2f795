import type { Program } from "../../../src/catalogue/types.ts";
import { splitSection, withoutExtension } from "../../../src/model/file-kinds.ts";

/** The name under which a browser saves the code of a path. */
export function downloadName(path: string): string {
  const { file, section } = splitSection(path);
  const stem = withoutExtension(file.slice(file.lastIndexOf("/") + 1));
  return `${section ? `${stem}-${section}` : stem}.py`;
}

/** That of its file, or one made for a starter that was cut out of the solution. */
export function starterPath({ path, files, publication }: Program): string {
  const file = files.find(({ role }) => role === "starter");
  if (file) return file.path;
  return publication === "all" ? `${withoutExtension(path)}.starter.py` : path;
}

/** All the code that a published exercise offers to download, by path. */
export function downloadsOf(program: Program): Map<string, string> {
  const { path, code, starter, files, publication, isScript } = program;
  const downloads = new Map(
    files
      .filter(({ role }) => role === "support" || role === "variant")
      .map((it) => [it.path, it.text]),
  );
  if (isScript && starter !== undefined) downloads.set(starterPath(program), starter);
  return publication === "all" ? downloads.set(path, code) : downloads;
}
