import { posix } from "node:path";
import { withoutExtension } from "../../model/file-kinds.ts";

/** A decoded file, with `\n` line ends. */
export interface TextFile {
  /** Relative to the content folder, with `/` separators. */
  readonly path: string;
  readonly text: string;
}

/** The name of a file, less its extension. */
export function stemOf(path: string): string {
  return withoutExtension(posix.basename(path)).normalize();
}

/** A path less its extension, as any disk or any typist might spell it. */
export function nameKey(path: string): string {
  return withoutExtension(path).normalize().toLowerCase();
}

/** The name of the folder that holds a file. */
export function parentOf(path: string): string {
  return posix.basename(posix.dirname(path));
}

/** The names of all the folders above a file, outermost first. */
export function foldersOf(path: string): string[] {
  return path.split("/").slice(0, -1);
}

/** Whether the name of a file, or of a folder above it, starts with a dot. */
export function isDotted(path: string): boolean {
  return path.startsWith(".") || path.includes("/.");
}

/** For each folder, the names of the files and folders that it holds. The top one is `.`. */
export function contentsOf(paths: readonly string[]): Map<string, Set<string>> {
  const contents = new Map<string, Set<string>>();
  for (const path of paths) {
    for (let at = path; at !== "."; at = posix.dirname(at)) {
      const folder = posix.dirname(at);
      const known = contents.get(folder);
      contents.set(folder, (known ?? new Set<string>()).add(posix.basename(at)));
      if (known) break;
    }
  }
  return contents;
}
