/** A download that no platform has named: one folder or one file for each student. */
import { extensionOf, withoutExtension } from "../../../../src/model/file-kinds.ts";
import {
  isHelperName,
  isMainName,
  isReadmeName,
  isSourcesName,
  isStatementName,
  isTestFolderName,
  isTestName,
  withoutRole,
} from "../../../../src/sources/lexicon/file-names.ts";
import { namesExactly, type Target } from "../target.ts";
import { formOf, nameOf } from "../work/forms.ts";
import { splitPath, type Entry } from "./entry.ts";
import type { Owned } from "./platforms.ts";

/** The student whom the top name of an entry tells. Nobody owns a file of the teacher's. */
export function ownerByName(
  entry: Entry,
  prefix: string,
  targets: readonly Target[],
): Owned | undefined {
  const [top, rest] = splitPath(entry.path);
  const isFile = rest === "" && !entry.isFolder;
  if (isFile && !entry.isLost && isTeachers(top, targets)) return undefined;
  const whole = isFile ? nameOf(top) : top;
  const own = prefix && whole.startsWith(prefix) ? whole.slice(prefix.length) : whole;
  const { name, exercise } = splitExercise(own || whole, targets);
  // The student's own name must not be taken for that of a test or of an exercise.
  const path = isFile
    ? (exercise ?? "main") + top.slice(whole.length)
    : [exercise, rest].filter(Boolean).join("/");
  return { name, entry: { ...entry, path } };
}

function isTeachers(file: string, targets: readonly Target[]): boolean {
  const stem = nameOf(file);
  if (formOf(file) === "data" || isReadmeName(stem) || isStatementName(stem)) return true;
  if (stem === "conftest" || isTestFolderName(stem)) return true;
  return targets.some(
    (target) =>
      target.handouts.some(({ name }) => name === stem) ||
      namesExactly(target, stem) ||
      namesExactly(target, withoutRole(stem)),
  );
}

/** `ada_sort` and `sort-ada` are Ada's, if `sort` is an exercise. */
function splitExercise(
  whole: string,
  targets: readonly Target[],
): { name: string; exercise?: string } {
  for (const { index, 0: gap } of whole.matchAll(/ ?[_-]+ ?/g)) {
    const [before, after] = [whole.slice(0, index), whole.slice(index + gap.length)];
    for (const [name = "", exercise = ""] of [
      [before, after],
      [after, before],
    ]) {
      const isName = /\p{L}|\d{3}/u.test(name);
      if (isName && targets.some((it) => namesExactly(it, exercise))) return { name, exercise };
    }
  }
  return { name: whole };
}

/** Whether entries look like the files of one student, and not like a class. */
export function isOneProject(entries: readonly Entry[], targets: readonly Target[]): boolean {
  const tops = new Set(entries.map(({ path }) => splitPath(path)[0]));
  const isPart = (top: string): boolean => {
    const stem = withoutExtension(top);
    const isRole = [isMainName, isHelperName, isSourcesName, isTestName].some((is) => is(stem));
    return isRole || targets.some((it) => namesExactly(it, stem));
  };
  const others = [...tops].filter((top) => extensionOf(top) === "" && !isPart(top));
  // A teacher may keep the tests or the solution beside the folders of the students.
  return others.length < 2 && [...tops].some(isPart);
}
