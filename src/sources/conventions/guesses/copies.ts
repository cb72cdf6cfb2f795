/** The files that a course hands out again in each folder. */
import { posix } from "node:path";
import { withoutExtension } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import { isGraderName } from "../../lexicon/file-names.ts";
import type { TextFile } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import { looseFiles, type Candidate, type Guess, type Surroundings } from "./guess.ts";
import { importedBy } from "./signs.ts";

/** Fewer copies of a module may be a coincidence. */
const FEWEST_SHARED = 3;

export function createCopyCounter(files: readonly TextFile[]): Surroundings["countCopies"] {
  const counts = new Map<string, number>();
  for (const namesakes of groupBy(files, ({ path }) => posix.basename(path)).values()) {
    if (namesakes.length === 1) continue;
    for (const same of groupBy(namesakes, ({ text }) => text).values())
      for (const { path } of same) counts.set(path, same.length);
  }
  return ({ path }) => counts.get(path) ?? 1;
}

/** Alone, `grade.py` may well be an exercise. */
export const passOverGraders: Guess = (groups, { countCopies }) => {
  const isNamed = ({ path, kind }: Candidate): boolean =>
    (kind === "python" ? withoutExtension(path) : path).split("/").some(isGraderName);
  return looseFiles(groups)
    .filter((file) => !file.role && countCopies(file) > 1 && isNamed(file))
    .map((file) => asCopy(file, `it is named like a grader, and has ${countCopies(file)} copies`));
};

/** A module that comes with each week's exercises is none of them, but goes with those that import it. */
export const joinSharedModules: Guess = (groups, { countCopies }) => {
  const isShared = (file: Candidate): boolean =>
    file.kind === "python" && !file.role && countCopies(file) >= FEWEST_SHARED;
  const byFolder = groupBy(looseFiles(groups).filter(isShared), ({ path }) => posix.dirname(path));
  return groups.flatMap(({ main, members }) => {
    const modules = isShared(main) ? [] : (byFolder.get(posix.dirname(main.path)) ?? []);
    const imported = importedBy([main, ...members], modules);
    return modules
      .filter((file) => imported.has(file))
      .map((file): FileClaim => ({
        ...{ path: file.path, role: "support", belongsWith: main.path, isShared: true },
        evidence: "link",
        why: `it has ${countCopies(file)} copies, and ${main.path} imports it`,
      }));
  });
};

function asCopy({ path }: Candidate, why: string): FileClaim {
  return { path, passedOver: "copy", evidence: "content", why };
}
