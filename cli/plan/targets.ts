import { createWatchdog } from "../../src/catalogue/watchdog.ts";
import { createFinder } from "../../src/course/patterns.ts";
import { HerbariumError } from "../../src/model/problem.ts";
import { endsLikeProgram } from "../../src/pipeline/names.ts";
import { type IndexedProgram, pick, type ProgramIndex } from "../../src/pipeline/program-index.ts";

/** As in a pipeline, a pattern names programs if it ends like a file, or if it matches no taxon. */
export function findTargets(index: ProgramIndex, pattern: string): IndexedProgram[] {
  const finder = createFinder(index, createWatchdog());
  const isProgram = endsLikeProgram(pattern);
  const holders = isProgram ? [] : finder.taxa(pattern).flatMap(({ programs }) => programs);
  const found =
    holders.length > 0 ? pick(index.programs, new Set(holders)) : finder.programs(pattern);
  if (found.some(({ valid }) => valid)) return found;
  if (found.length > 0) {
    const message = `"${pattern}" has no valid Python code, so nothing is known of what it needs`;
    throw new HerbariumError({ message, hint: "Mend it, or choose another target." });
  }
  const kind = isProgram ? "program" : "taxon";
  const message = `no ${kind} matches "${pattern}"`;
  throw new HerbariumError({ message, hint: finder.suggest(kind, pattern) });
}
