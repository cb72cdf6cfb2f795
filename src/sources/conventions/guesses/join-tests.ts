import { isPage } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import { pairingName } from "../../lexicon/file-names.ts";
import { fold } from "../../lexicon/matcher.ts";
import { parentOf } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import { isAccessory, looseFiles, type Candidate, type Guess } from "./guess.ts";
import { homeOf, nameOf, subjectOf } from "./names.ts";
import { importedNames } from "./signs.ts";

type Scripts = ReadonlyMap<string, readonly Candidate[]>;

/** A test goes with the nearest program that it is named after, or else with the one it imports. */
export const joinTests: Guess = (groups) => {
  const scripts = groups
    .flatMap(({ main, members, folder }) => (folder === undefined ? [main, ...members] : []))
    .filter((file) => file.kind === "python" && !isAccessory(file));
  const bySubject = groupBy(scripts, ({ path }) => subjectOf(path));
  return looseFiles(groups)
    .filter(({ role }) => role === "test")
    .flatMap((test) => byName(test, bySubject) ?? byImport(test, bySubject) ?? []);
};

function byName({ path }: Candidate, scripts: Scripts): FileClaim | undefined {
  const namesakes = scripts.get(subjectOf(path)) ?? [];
  const tested =
    namesakes.find((script) => homeOf(script.path) === homeOf(path)) ??
    namesakes.find((script) => parentOf(script.path) === parentOf(path)) ??
    (namesakes.length === 1 ? namesakes[0] : undefined);
  const why = `it is a test, named after ${tested?.path}`;
  return tested && { path, role: "test", belongsWith: tested.path, evidence: "name", why };
}

function byImport(test: Candidate, scripts: Scripts): FileClaim | undefined {
  const { path } = test;
  const [tested, rival] = [...importedNames(test)]
    .flatMap((name) => scripts.get(fold(name)) ?? [])
    .filter((script) => homeOf(script.path) === homeOf(path));
  if (!tested || rival) return undefined;
  const why = `it is a test, and imports ${tested.path}`;
  return { path, role: "test", belongsWith: tested.path, evidence: "link", why };
}

/** `test-tides.py` goes with the exercise whose statement is `assignment-tides.md`. */
export const joinTestsToStatements: Guess = (groups) => {
  const keyOf = ({ path }: Candidate): string => `${homeOf(path)}/${pairingName(nameOf(path))}`;
  const statements = groups.flatMap(({ main, members }) =>
    [main, ...members]
      .filter((it) => (it === main ? isPage(it.kind) : it.role === "statement" && !it.section))
      .map((file) => ({ file, owner: file.exercise ?? main.path })),
  );
  const byName = groupBy(statements, ({ file }) => keyOf(file));
  return looseFiles(groups).flatMap((test): FileClaim | [] => {
    const [found, rival] = test.role === "test" ? (byName.get(keyOf(test)) ?? []) : [];
    if (!found || rival) return [];
    const why = `it is a test, named after ${found.file.path}`;
    return { path: test.path, role: "test", belongsWith: found.owner, evidence: "name", why };
  });
};
