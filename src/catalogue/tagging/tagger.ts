import { HerbariumError, type Problem } from "../../model/problem.ts";
import { readExercise } from "../../sources/exercise.ts";
import type { Exercise, Source } from "../../sources/types.ts";
import { databaseEntry } from "../database/entry.ts";
import { createResolver } from "../imports/resolve.ts";
import type { Engine } from "./engine.ts";
import { siteView } from "./site-view.ts";
import { tagExercise, type TaggedExercise } from "./tag-exercise.ts";
import type { Job, Purpose, Result, Tagger, Views } from "./types.ts";

type View<P extends Purpose> = (
  source: Source,
  exercise: Exercise,
  tagged: TaggedExercise,
  warnings: Problem[],
) => Views[P];

const VIEWS: { [P in Purpose]: View<P> } = {
  database: (_source, _exercise, { labelling, labels, taxa }) =>
    databaseEntry(labelling.source, labels, taxa),
  site: siteView,
};

/** A faulty source costs only its own result. A faulty rule throws a `HerbariumError`. */
export function createTagger<P extends Purpose>(job: Job<P>, engine: Engine): Tagger<P> {
  const resolve = createResolver(job.modules);
  const viewOf: View<P> = VIEWS[job.purpose];

  return async (source) => {
    const { path } = source;
    try {
      const exercise = await readExercise(source);
      const tagged = tagExercise(path, exercise, engine, resolve);
      const warnings = [...tagged.warnings];
      const view = viewOf(source, exercise, tagged, warnings);
      return { path, view, imports: tagged.imports, warnings };
    } catch (error) {
      if (error instanceof RangeError) return leftOut(path, tooIntricate(path));
      const isOwnFault = error instanceof HerbariumError && error.problem.file === path;
      if (isOwnFault) return leftOut(path, error.problem);
      throw error;
    }
  };
}

function leftOut<P extends Purpose>(path: string, problem: Problem): Result<P> {
  return { path, view: undefined, imports: [], warnings: [problem] };
}

function tooIntricate(file: string): Problem {
  const hint = "Split its longest statement, or move its data to another file.";
  return { file, message: "this program is too large or too deeply nested to tag", hint };
}
