import { posix } from "node:path";
import { isPage } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import { pairingName } from "../../lexicon/file-names.ts";
import { stemOf } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import { isStarter } from "./folder/programs.ts";
import { isAccessory, looseFiles, type Candidate, type Guess, type Surroundings } from "./guess.ts";
import { areParallel, isNumberedSolution, solutionSign } from "./names.ts";
import { resembles } from "./signs.ts";

/** `area.py` for `area_solution.py` or `solutions/area.py`, and `starter/area.py` for `area.py`. */
export const joinStarters: Guess = (groups, surroundings) => {
  const files = looseFiles(groups).filter((file) => !isAccessory(file));
  return [...groupBy(files, ({ path }) => pairingName(stemOf(path))).values()]
    .filter((namesakes) => namesakes.some((file) => isSolution(file) || isStarter(file)))
    .flatMap((namesakes) => pairUp(namesakes, surroundings));
};

/** A solution takes a starter if it has exactly one. */
function pairUp(namesakes: readonly Candidate[], { isWithheld }: Surroundings): FileClaim[] {
  const free = new Set(namesakes);
  const claims: FileClaim[] = [];
  for (const solution of free) {
    const [starter, rival] = [...free].filter((file) => isStarterOf(file, solution));
    // A pattern such as `*_solution.py` holds back the solution, and leaves the starter published.
    if (!starter || rival || isWithheld(starter.path) !== isWithheld(solution.path)) continue;
    free.delete(starter);
    claims.push({
      path: starter.path,
      role: "starter",
      belongsWith: solution.path,
      evidence: "name",
      why: `by their names, ${solution.path} answers it`,
    });
  }
  return claims;
}

function isStarterOf(starter: Candidate, solution: Candidate): boolean {
  if (starter === solution || starter.kind !== solution.kind || isPage(starter.kind)) return false;
  if (solution.kind !== "python" && solution.hidden) return false;
  const areNamed = isStarter(starter) || (isSolution(solution) && !isSolution(starter));
  if (isStarter(solution) || !areNamed) return false;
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
