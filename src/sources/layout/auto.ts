/** Finds how a course is laid out: which files make one exercise, and which make none. */
import { posix } from "node:path";
import { kindOf } from "../../model/file-kinds.ts";
import { compareNames } from "../../model/tags.ts";
import { hasTitle } from "../front-matter-block.ts";
import { groupBy } from "../../model/group-by.ts";
import type { PassedOver, Reason, Source, TextFile } from "../types.ts";
import { countCopies, isCopiedGrader, sharedModules } from "./copies.ts";
import { groupFiles } from "./file-exercises.ts";
import { readFolderExercise } from "./folder-exercise.ts";
import { isPlainStatement } from "./folder-statements.ts";
import { joinIncludingPages } from "./including-pages.ts";
import { homeOf, isDotted, isInTestFolder, isTranslation, stemOf, subjectOf } from "./names.ts";
import { reasonOfFile } from "./no-exercise.ts";
import { joinParallelFolders } from "./parallel-folders.ts";
import { isPlainlyExercise, isTest } from "./tests.ts";
import type { Arrangement, Candidate, Group, StatedRole } from "./types.ts";

export interface Choices {
  readonly roleOf: (path: string) => StatedRole | undefined;
  /** Whether the syllabus names a file, which is then an exercise unless it is part of one. */
  readonly isNamed: (path: string) => boolean;
  readonly isWithheld: (path: string) => boolean;
  /** The files that are tests unless they are plainly exercises. */
  readonly unlisted: ReadonlySet<string>;
}

/** Gives each file a place in an exercise, or a reason to be passed over. */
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
    if (file.role !== undefined) return true;
    const reason = isCopiedGrader(file, copies) ? "copy" : reasonOfFile(file);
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

  const shared = sharedModules(loose, copies);
  const grouping = groupFiles(
    loose.filter((file) => !shared.has(file)),
    choices.isWithheld,
  );
  for (const file of shared) passOver(file, "copy");
  for (const file of grouping.strays)
    passOver(file, file.role === "test" ? (reasonOfFile(file) ?? "test") : "tooling");
  for (const group of grouping.groups) {
    if (onlyAccompanies(group.main)) passOver(group.main, "notes");
    else groups.push(group);
  }
  const paired = joinParallelFolders(groups, choices.isWithheld);
  const sources = joinIncludingPages(paired, choices.isWithheld).map(sourceOf);
  return { sources: sources.sort((a, b) => compareNames(a.path, b.path)), passedOver };
}

/** Whether a file can be part of an exercise, but none by itself. */
function onlyAccompanies({ path, role }: Candidate): boolean {
  if (role === "exercise") return false;
  return role === "statement" || isPlainStatement(path) || isTranslation(path) || isDotted(path);
}

function candidatesOf(files: readonly TextFile[], { roleOf, unlisted }: Choices): Candidate[] {
  const scripts = files.filter(({ path }) => kindOf(path) === "python");
  const homes = groupBy(scripts, ({ path }) => homeOf(path));
  const neighbours = new Map(
    [...homes].map(([home, some]) => [home, new Set(some.map(({ path }) => stemOf(path)))]),
  );
  const tests = new Set(
    scripts.filter((file) => {
      const beside = neighbours.get(homeOf(file.path)) ?? new Set();
      const isAlone = !beside.has(subjectOf(file.path));
      return (
        isTest(file, beside) || (unlisted.has(file.path) && !(isAlone && isPlainlyExercise(file)))
      );
    }),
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

function sourceOf({ main: { path, text, kind, role }, members, folder }: Group): Source {
  const isPlain = kind === "markdown" && role !== "exercise" && !folder && !hasTitle(text);
  const needs = /^readme\.[^/]+$/i.test(path) ? "sections" : "code";
  return { path, text, kind, layout: "auto", members, folder, needs: isPlain ? needs : undefined };
}
