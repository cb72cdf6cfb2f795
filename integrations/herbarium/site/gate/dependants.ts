/** What is held back with something else: its answer key, and the modules and data that only it uses. */
import { posix } from "node:path";
import type { Program } from "../../../../src/catalogue/types.ts";
import { splitSection, withoutExtension } from "../../../../src/model/file-kinds.ts";
import { groupBy } from "../../../../src/model/group-by.ts";
import { importedNames } from "../../../../src/sources/conventions/guesses/signs.ts";
import { mentionsAnswers } from "../../../../src/sources/lexicon/markers.ts";
import { foldersOf, stemOf } from "../../../../src/sources/text/files.ts";

export type Level = "never" | "statement";
export type HeldBack = Record<Level, Set<string>>;

export interface Dependant {
  readonly file: string;
  readonly level: Level;
  readonly why: string;
}

/** Those that are not held back yet. */
export function findDependants(
  programs: readonly Program[],
  held: HeldBack,
  publishesSolutions: boolean,
): Dependant[] {
  const hiddenUsers = findHiddenUsers(programs, held, publishesSolutions);
  const keeperOf = createKeeperFinder(programs);
  return programs.flatMap((program): Dependant | [] => {
    const { path, originals, isScript, blocks, files } = program;
    const { file } = splitSection(path);
    if (held.never.has(path)) return [];
    const because = (level: Level, why: string): Dependant => ({ file, level, why });
    const [exam, task] = [held.never, held.statement].map((it) =>
      originals?.paths.find((original) => it.has(original)),
    );
    const keeper = keeperOf(file);
    if (keeper) return because("never", `${keeper} keeps it for grading`);
    if (exam) return because("never", `it is named after ${exam}, which is held back`);
    // The text of a key gives the answers as well as its code does.
    if (task && originals?.isKey && !isScript)
      return because("never", `by its name, it answers ${task}`);
    if (held.statement.has(path)) return [];
    if (task) return because("statement", `it is named after ${task}, whose code is held back`);
    const user = isScript && blocks.length + files.length === 0 && hiddenUsers.get(path);
    return user
      ? because("never", `it has no statement, and only hidden code imports it (${user})`)
      : [];
  });
}

/** For each program that no published code imports, a file whose hidden code does. */
function findHiddenUsers(
  programs: readonly Program[],
  held: HeldBack,
  publishesSolutions: boolean,
): Map<string, string> {
  const [users, open] = [new Map<string, string>(), new Set<string>()];
  const modules = groupBy(programs, ({ path }) => withoutExtension(path));
  const importsOf = (path: string, text: string): string[] =>
    [...importedNames({ path, text })]
      .flatMap((name) =>
        ["..", "../.."].flatMap((up) => modules.get(posix.join(path, up, name)) ?? []),
      )
      .map((it) => it.path);

  for (const { path, imports, files, starter = "", isSolutionHidden } of programs) {
    const isWithheld = held.never.has(path);
    const isCodeHeld =
      isWithheld || held.statement.has(path) || (isSolutionHidden && !publishesSolutions);
    const uses = [
      { path, used: imports, isHidden: isCodeHeld },
      { path, used: importsOf(path, starter), isHidden: isWithheld },
      ...files.map((file) => ({
        path: file.path,
        used: importsOf(file.path, file.text),
        isHidden: file.hidden !== undefined || held.never.has(file.path),
      })),
    ];
    for (const use of uses)
      for (const module of use.used)
        void (use.isHidden ? users.set(module, use.path) : open.add(module));
  }
  return new Map([...users].filter(([module]) => !open.has(module)));
}

/** Gives the document whose tool reserves a file, or a folder above it. */
function createKeeperFinder(programs: readonly Program[]): (path: string) => string | undefined {
  const kept = programs.flatMap(({ path, secretFiles = [] }) =>
    secretFiles.map((secret) => ({ secret, keeper: splitSection(path).file })),
  );
  return (path) => kept.find(({ secret }) => `${path}/`.startsWith(`${secret}/`))?.keeper;
}

/** Gives the reason for which a file of data is held back, if it is. */
export function createDataCheck(
  collected: readonly Program[],
  published: readonly Program[],
): (path: string) => string | undefined {
  const keeperOf = createKeeperFinder(collected);
  const foldersAbove = (path: string): string[] =>
    foldersOf(path).map((_, depth, folders) => folders.slice(0, depth + 1).join("/"));
  const foldersHolding = (programs: readonly Program[]): Set<string> =>
    new Set(programs.flatMap((it) => [it.path, it.statementPath].flatMap(foldersAbove)));
  const [all, open] = [foldersHolding(collected), foldersHolding(published)];
  const reads = (name: string) => (program: Program) =>
    [
      program.code,
      program.starter,
      ...program.files.map((it) => it.role !== "statement" && it.text),
    ].some((code) => code && code.includes(name));

  return (path) => {
    const [keeper, folder] = [keeperOf(path), foldersAbove(path).findLast((it) => all.has(it))];
    if (keeper) return `${keeper} keeps it for grading`;
    if (folder && !open.has(folder)) return `every exercise of ${folder}/ is held back`;
    // Data that a statement links to is for students, though only the solution reads it.
    const isRead = reads(posix.basename(path));
    const isKey =
      mentionsAnswers(stemOf(path)) && collected.some(isRead) && !published.some(isRead);
    return isKey ? "it is named like answers, and only hidden code reads it" : undefined;
  };
}
