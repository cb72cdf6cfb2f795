/** Finds how a course is laid out: which files make one exercise, and which make none. */
import { posix } from "node:path";
import { kindOf } from "../../model/file-kinds.ts";
import { compareNames } from "../../model/tags.ts";
import { hasTitle } from "../front-matter-block.ts";
import { groupBy } from "../../model/group-by.ts";
import type { PassedOver, Reason, Source, TextFile } from "../types.ts";
import { groupFiles } from "./file-exercises.ts";
import { readFolderExercise } from "./folder-exercise.ts";
import { isPlainStatement } from "./folder-statements.ts";
import { homeOf, isInTestFolder, isTranslation, stemOf } from "./names.ts";
import { reasonOfFile } from "./no-exercise.ts";
import { importedNames, isTest } from "./signs.ts";
import type { Arrangement, Candidate, Group, StatedRole } from "./types.ts";

export interface Choices {
  readonly roleOf: (path: string) => StatedRole | undefined;
  /** Whether the syllabus names a file, which is then an exercise unless it is part of one. */
  readonly isNamed: (path: string) => boolean;
  readonly isWithheld: (path: string) => boolean;
}

const GRADER = /(^|\/)_*(auto)?(grad(e|er|ing)|checker|run_?tests?|test_?runner)(\/|\.py$)/i;

export function arrange(files: readonly TextFile[], choices: Choices): Arrangement {
  const passedOver: PassedOver[] = [];
  const groups: Group[] = [];
  const passOver = (file: Candidate, reason: Reason): void => {
    if (choices.isNamed(file.path))
      groups.push({ main: { ...file, role: "exercise" }, members: [] });
    else passedOver.push({ path: file.path, reason });
  };

  const copies = countCopies(files);
  const candidates = candidatesOf(files, choices).filter((file) => {
    const isGrader = copies(file) > 1 && GRADER.test(file.path);
    const reason =
      file.role === undefined ? (reasonOfFile(file) ?? (isGrader ? "copy" : undefined)) : undefined;
    if (reason) passOver(file, reason);
    return !reason;
  });

  const loose: Candidate[] = [];
  function descend(folder: string, within: readonly Candidate[]): void {
    const exercise = readFolderExercise(folder, within, (file) => copies(file) > 1);
    if (exercise) {
      groups.push(exercise);
      loose.push(...exercise.others);
      for (const file of exercise.notes) passOver(file, "notes");
      return;
    }
    const start = folder === "." ? 0 : folder.length + 1;
    for (const [end, some] of groupBy(within, ({ path }) =>
      path.slice(0, path.indexOf("/", start) + 1),
    )) {
      if (end === "") loose.push(...some);
      else descend(end.slice(0, -1), some);
    }
  }
  descend(".", candidates);

  const isShared = sharedModules(loose, copies);
  const grouping = groupFiles(
    loose.filter((file) => !isShared(file)),
    choices.isWithheld,
  );
  for (const file of loose.filter(isShared)) passOver(file, "copy");
  for (const file of grouping.strays) passOver(file, file.role === "test" ? "test" : "tooling");
  for (const group of grouping.groups) {
    const { path, role } = group.main;
    if (
      role !== "exercise" &&
      (role === "statement" ||
        isPlainStatement(path) ||
        isTranslation(path) ||
        /(^|\/)\./.test(path))
    )
      passOver(group.main, "notes");
    else groups.push(group);
  }
  return { sources: groups.map(sourceOf).sort((a, b) => compareNames(a.path, b.path)), passedOver };
}

function candidatesOf(files: readonly TextFile[], { roleOf }: Choices): Candidate[] {
  const scripts = files.filter(({ path }) => kindOf(path) === "python");
  const homes = groupBy(scripts, ({ path }) => homeOf(path));
  const neighbours = new Map(
    [...homes].map(([home, some]) => [home, new Set(some.map(({ path }) => stemOf(path)))]),
  );
  const tests = new Set(
    scripts.filter((file) => isTest(file, neighbours.get(homeOf(file.path)) ?? new Set())),
  );
  // What lies among tests, such as their helpers, is no exercise either.
  const testFolders = new Set(
    [...tests].filter(({ path }) => isInTestFolder(path)).map(({ path }) => posix.dirname(path)),
  );
  return files.map((file) => {
    const kind = kindOf(file.path) ?? (isPlainStatement(file.path) ? "markdown" : "python");
    const stated = roleOf(file.path);
    const isChecking =
      tests.has(file) || (kind === "python" && testFolders.has(posix.dirname(file.path)));
    return {
      ...file,
      kind,
      role: stated === "ignore" ? undefined : (stated ?? (isChecking ? "test" : undefined)),
    };
  });
}

/** How many files have the name and the text of one. */
function countCopies(files: readonly TextFile[]): (file: TextFile) => number {
  const byName = groupBy(files, ({ path }) => posix.basename(path));
  const counts = new Map<string, number>();
  for (const namesakes of byName.values()) {
    if (namesakes.length === 1) continue;
    for (const same of groupBy(namesakes, ({ text }) => text).values())
      for (const { path } of same) counts.set(path, same.length);
  }
  return ({ path }) => counts.get(path) ?? 1;
}

/** A module that is handed out again with each week's exercises is none of them. */
function sharedModules(
  files: readonly Candidate[],
  copies: (file: TextFile) => number,
): (file: Candidate) => boolean {
  const byFolder = groupBy(files, ({ path }) => posix.dirname(path));
  const shared = files.filter((file) => {
    if (file.kind !== "python" || file.role !== undefined || copies(file) < 3) return false;
    const beside = byFolder.get(posix.dirname(file.path)) ?? [];
    return beside.some((other) => copies(other) < 3 && importedNames(other).has(stemOf(file.path)));
  });
  const found = new Set(shared);
  return (file) => found.has(file);
}

function sourceOf({ main: { path, text, kind, role }, members, folder }: Group): Source {
  const isPlain = kind === "markdown" && role !== "exercise" && !hasTitle(text);
  const needs = /^readme\.[^/]+$/i.test(path) ? "sections" : "code";
  return { path, text, kind, layout: "auto", members, folder, needs: isPlain ? needs : undefined };
}
