import { splitSection } from "../model/file-kinds.ts";
import type { Watchdog } from "../model/watchdog.ts";
import { matchNames } from "./match.ts";
import { nameOf } from "./names.ts";
import type { IndexedProgram } from "./program-index.ts";

/** The exercises that a path stands for: itself, its sections, or the one whose starter or test it is. */
export function programsAt<Item extends Pick<IndexedProgram, "path" | "aliases">>(
  path: string,
  programs: readonly Item[],
): Item[] {
  return programs.filter(
    (it) =>
      it.path === path ||
      it.aliases.includes(path) ||
      (it.path.startsWith(path) && splitSection(it.path).file === path),
  );
}

/**
 * The programs that a pattern matches, by their path or that of their document. A starter or a test
 * counts only if it is named in full: `hide` on `.*test.py` was never meant for whole exercises.
 */
export function matchPrograms(
  pattern: string,
  programs: readonly IndexedProgram[],
  watchdog: Watchdog,
): IndexedProgram[] {
  const sections = programs.filter(({ path }) => splitSection(path).section !== undefined);
  const found = new Set([
    ...matchNames(pattern, "anywhere", programs, ({ path }) => path, watchdog),
    ...(sections.length > 0
      ? matchNames(pattern, "anywhere", sections, ({ path }) => splitSection(path).file, watchdog)
      : []),
    ...programsAt(nameOf(pattern) ?? pattern, programs),
  ]);
  return [...found].sort((a, b) => a.id - b.id);
}
