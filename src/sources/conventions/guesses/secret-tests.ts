/** The tests that their name hides, and the modules that only hidden tests use. */
import { posix } from "node:path";
import { groupBy } from "../../../model/group-by.ts";
import { isSecretFolderName, mentionsSecret } from "../../lexicon/file-names.ts";
import { foldersOf, parentOf, stemOf } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import { looseFiles, type Candidate, type Guess } from "./guess.ts";
import { homeOf, isNamedMain, isNamedStarter, solutionSign, subjectOf } from "./names.ts";
import { importedBy, importedNames } from "./signs.ts";

const wordsOf = (name: string): string => name.toLowerCase().replace(/[ ._-]+/g, " ");

/** The name of the exercise does not count: `secret-santa/test_secret_santa.py` is for students. */
export const hideSecretTests: Guess = (groups) => {
  const files = groups.flatMap(({ main, members }) => [main, ...members]);
  const suspects = files.filter(({ path, role }) => role === "test" && mentionsSecret(path));
  const tested = files.filter(({ role }) => suspects.length > 0 && role !== "test");
  const byHome = groupBy(tested, ({ path }) => homeOf(path));

  function isNamedSecret(path: string): boolean {
    const home = homeOf(path);
    const own = byHome.get(home)?.map((file) => stemOf(file.path)) ?? [];
    const subjects = (own.length > 0 ? [posix.basename(home), ...own] : [])
      .filter((name) => mentionsSecret(name) && !isSecretFolderName(name))
      .map(wordsOf);
    const name = wordsOf(`${parentOf(path)}/${stemOf(path)}`);
    const rest = subjects.reduce((words, subject) => words.replaceAll(subject, ""), name);
    return mentionsSecret(rest) || foldersOf(path).some(isSecretFolderName);
  }

  return suspects
    .filter(({ path }) => isNamedSecret(path))
    .map(({ path }) => ({ path, hidden: "always", evidence: "name", why: "it is named secret" }));
};

/** Beside the program that a hidden test checks, what only that test imports is its cases or its model. */
export const hideModulesOfTests: Guess = (groups) => {
  const files = looseFiles(groups);
  const isHiddenTest = ({ role, hidden }: Candidate): boolean => role === "test" && Boolean(hidden);
  const homes = groupBy(files.some(isHiddenTest) ? files : [], ({ path }) => homeOf(path));
  return [...homes].flatMap(([home, own]) => {
    const titles = own.flatMap((it) => (it.kind !== "python" || it.role ? subjectOf(it.path) : []));
    const isProgram = ({ path }: Candidate): boolean =>
      [...titles, subjectOf(`${home}.py`)].includes(subjectOf(path)) ||
      [isNamedMain, isNamedStarter, solutionSign].some((isNamed) => isNamed(posix.basename(path)));
    const scripts = own.filter(({ kind }) => kind === "python");
    const programs = scripts.filter((it) => it.role !== "test" && (it.role ?? isProgram(it)));
    const modules = scripts.filter((it) => !it.role && !programs.includes(it));
    const checksProgram = (test: Candidate): boolean =>
      programs.some(({ path }) => importedNames(test).has(stemOf(path)));
    const used = importedBy(scripts.filter(isHiddenTest).filter(checksProgram), modules);
    const open = importedBy(
      scripts.filter((it) => !used.has(it) && !it.hidden),
      modules,
    );
    const why = "only a hidden test imports it";
    return modules
      .filter((module) => used.has(module) && !open.has(module))
      .map(({ path }): FileClaim => ({
        path,
        role: "support",
        hidden: "always",
        evidence: "link",
        why,
      }));
  });
};
