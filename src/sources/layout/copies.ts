/** The files that a course hands out again in each folder. */
import { posix } from "node:path";
import { groupBy } from "../../model/group-by.ts";
import type { TextFile } from "../types.ts";
import { stemOf } from "./names.ts";
import { importedNames } from "./signs.ts";
import type { Candidate } from "./types.ts";

const GRADER =
  /(^|\/)_*(auto)?(grad(e|er|ing)|check(er)?|mark(er|ing)|judge|evaluat(e|or)|verify|tester|run_?tests?|test_?runner)(\/|\.py$)/i;

/** How many files have the name and the text of one. */
export type CopyCount = (file: TextFile) => number;

export function countCopies(files: readonly TextFile[]): CopyCount {
  const counts = new Map<string, number>();
  for (const namesakes of groupBy(files, ({ path }) => posix.basename(path)).values()) {
    if (namesakes.length === 1) continue;
    for (const same of groupBy(namesakes, ({ text }) => text).values())
      for (const { path } of same) counts.set(path, same.length);
  }
  return ({ path }) => counts.get(path) ?? 1;
}

/** Alone, `grade.py` may well be an exercise. */
export function isCopiedGrader(file: TextFile, copies: CopyCount): boolean {
  return copies(file) > 1 && GRADER.test(file.path);
}

/** A module that comes with each week's exercises, and that they import, is none of them. */
export function sharedModules(files: readonly Candidate[], copies: CopyCount): Set<Candidate> {
  const byFolder = groupBy(files, ({ path }) => posix.dirname(path));
  const shared = files.filter((file) => {
    if (file.kind !== "python" || file.role !== undefined || copies(file) < 3) return false;
    const beside = byFolder.get(posix.dirname(file.path)) ?? [];
    return beside.some((other) => copies(other) < 3 && importedNames(other).has(stemOf(file.path)));
  });
  return new Set(shared);
}
