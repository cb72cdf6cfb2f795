import { HerbariumError, type Problem } from "../../model/problem.ts";
import { readExercises, sourceOfExercise } from "../../sources/exercises/read-exercises.ts";
import type { Source } from "../../sources/exercises/types.ts";
import { databaseEntry } from "../database/entry.ts";
import { createResolver } from "../imports/resolve.ts";
import { tooLargeToTag } from "../memory.ts";
import type { Engine } from "./engine.ts";
import { tagExercise } from "./tag-exercise.ts";
import type { Job, Purpose, Result, Tagger, View } from "./types.ts";

/** That of a site reads Markdown, which a database of scripts can do without. */
const VIEWS: { [P in Purpose]: () => View<P> | Promise<View<P>> } = {
  database:
    () =>
    ({ labelling, labels, taxa }) =>
      databaseEntry(labelling.source, labels, taxa),
  site: async () => (await import("./site-view.ts")).siteView,
};

/** A faulty source costs only its own result. A faulty taxonomy or feature throws a `HerbariumError`. */
export async function createTagger<P extends Purpose>(
  job: Job<P>,
  engine: Engine,
): Promise<Tagger<P>> {
  const resolve = createResolver(job.modules);
  const viewOf: View<P> = await VIEWS[job.purpose]();
  const mainGuard = job.purpose === "site" ? "auto" : undefined;

  return async (source) => {
    const { path } = source;
    try {
      const exercises = await readExercises(source, (code) => engine.parser.parse(code).fault);
      if (typeof exercises === "string")
        return { path, entries: [], reason: exercises, warnings: [] };
      const warnings: Problem[] = [];
      const warn = (problem: Problem): void => void warnings.push(problem);
      const entries = exercises.map((exercise) => {
        const own = sourceOfExercise(source, exercise);
        const tagged = tagExercise(own, exercise, engine, { resolve, mainGuard });
        tagged.warnings.forEach(warn);
        const view = viewOf(tagged, { source: own, exercise, parser: engine.parser, warn });
        return { path: exercise.path, isListed: exercise.isListed, view, imports: tagged.imports };
      });
      return { path, entries, warnings };
    } catch (error) {
      if (error instanceof RangeError) return leftOut(source, tooLargeToTag(path));
      const isOwnFault = error instanceof HerbariumError && error.problem.file === path;
      if (isOwnFault) return leftOut(source, error.problem);
      throw error;
    }
  };
}

function leftOut<P extends Purpose>({ path }: Source, problem: Problem): Result<P> {
  return { path, entries: [], reason: "unreadable", warnings: [problem] };
}
