/** Groups the files that lie in no exercise's folder, by their names. */
import { posix } from "node:path";
import { groupBy } from "../../model/group-by.ts";
import { hasTitle } from "../front-matter-block.ts";
import { isStarter } from "./folder-programs.ts";
import {
  areParallel,
  homeOf,
  isHiddenFile,
  isNumberedSolution,
  nameKey,
  parentOf,
  solutionSign,
  stemOf,
  subjectOf,
} from "./names.ts";
import { importedNames, resembles } from "./signs.ts";
import { asMember, type Candidate, type Group } from "./types.ts";

/** What Jupytext and nbconvert leave in a text that stands for a notebook. */
const NOTEBOOK_COPY = /^(# ?)?\s*jupytext:|^# ?%%|^# In\[[\d ]*\]:/m;

const ROLE_WORD =
  /^(exerci[sc]es?|exo?|task|problem|question)(_|(?=\d))|^(solution|sol|answer)(?=\d)|_exerci[sc]es?$/;

interface Grouping {
  readonly groups: Group[];
  /** Tests, starters and support files that belong to no exercise. */
  readonly strays: Candidate[];
}

export function groupFiles(
  files: readonly Candidate[],
  isWithheld: (path: string) => boolean,
): Grouping {
  const isPart = ({ role }: Candidate): boolean => role === "test" || role === "support";
  const groups = new Map(
    files
      .filter((file) => !isPart(file))
      .map((main): [Candidate, Group] => [main, { main, members: [] }]),
  );
  const bySubject = groupBy(groups.keys(), ({ path }) => subjectOf(path));

  function join(
    file: Candidate,
    role: "statement" | "starter" | "copy",
    owner: Candidate | undefined,
  ): void {
    const [group, own] = [owner && groups.get(owner), groups.get(file)];
    if (!group || !own || file.role === "exercise") return;
    group.members.push(asMember(file, role), ...own.members);
    groups.delete(file);
  }

  for (const related of bySubject.values()) {
    if (related.length === 1) continue;
    for (const file of related) {
      const beside = related.filter((it) => it !== file && nameKey(it.path) === nameKey(file.path));
      if (NOTEBOOK_COPY.test(file.text))
        join(
          file,
          "copy",
          beside.find(({ kind }) => kind === "notebook"),
        );
      if (file.kind === "markdown") join(file, "statement", companionOwner(file, beside));
    }
  }
  for (const related of groupBy(groups.keys(), pairingKey).values()) {
    const isPaired = related.some((file) => isSolution(file) || isStarter(file));
    for (const solution of isPaired ? related : []) {
      const [starter, second] = related.filter(
        (file) => groups.has(file) && isStarterOf(file, solution),
      );
      // A pattern such as `*_solution.py` holds back the solution, and leaves the starter published.
      if (starter && !second && isWithheld(starter.path) === isWithheld(solution.path))
        join(starter, "starter", solution);
    }
  }

  const owners = new Map<string, Group>();
  for (const group of groups.values())
    for (const { path } of [group.main, ...group.members]) owners.set(path, group);
  const strays = files.filter(isPart).filter((file) => {
    const tested = file.role === "test" ? testedBy(file, bySubject) : undefined;
    const group = tested && owners.get(tested.path);
    group?.members.push(asMember(file, "test"));
    return !group;
  });
  return { groups: [...groups.values()], strays };
}

/** A notebook has a text of its own, so it takes none that has a title. */
function companionOwner(
  { path, text }: Candidate,
  beside: readonly Candidate[],
): Candidate | undefined {
  const scripts = beside.filter(({ kind }) => kind === "python");
  const script = scripts.find((it) => stemOf(it.path) === stemOf(path)) ?? scripts[0];
  return script ?? (hasTitle(text) ? undefined : beside.find(({ kind }) => kind === "notebook"));
}

/** `area.py` for `area_solution.py` or `solutions/area.py`, and `starter/area.py` for `area.py`. */
function isStarterOf(starter: Candidate, solution: Candidate): boolean {
  if (starter === solution || starter.kind !== solution.kind || starter.kind === "markdown")
    return false;
  if (solution.kind !== "python" && isHiddenFile(solution.path)) return false;

  if (
    isStarter(solution) ||
    (!isStarter(starter) && (isSolution(starter) || !isSolution(solution)))
  )
    return false;
  if (posix.dirname(starter.path) === posix.dirname(solution.path)) return true;
  return (
    areParallel(starter.path, solution.path) &&
    (starter.role === "starter" || resembles(starter, solution))
  );
}

function isSolution({ path, role }: Candidate): boolean {
  if (role) return role === "solution";
  return solutionSign(path) !== undefined || isNumberedSolution(path);
}

/** The same for `exercise_3.py` and `solution3.py`, as for `area.py` and `area_solution.py`. */
function pairingKey({ path }: Candidate): string {
  return subjectOf(path).replace(ROLE_WORD, "") || subjectOf(path);
}

/** The nearest program that a test is named after, or else the only one beside it that it imports. */
function testedBy(
  test: Candidate,
  bySubject: ReadonlyMap<string, readonly Candidate[]>,
): Candidate | undefined {
  const scripts = (subject: string): Candidate[] =>
    (bySubject.get(subject) ?? []).filter(({ kind }) => kind === "python");
  const isBeside = ({ path }: Candidate): boolean => homeOf(path) === homeOf(test.path);
  const namesakes = scripts(subjectOf(test.path));
  const named =
    namesakes.find(isBeside) ??
    namesakes.find(({ path }) => parentOf(path) === parentOf(test.path)) ??
    (namesakes.length === 1 ? namesakes[0] : undefined);
  if (named) return named;
  const imported = [...importedNames(test)].flatMap((name) =>
    scripts(name.toLowerCase()).filter(isBeside),
  );
  return imported.length === 1 ? imported[0] : undefined;
}
