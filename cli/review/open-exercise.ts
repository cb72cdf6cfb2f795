import type { Command } from "commander";
import { openCatalogue } from "../../src/catalogue/live.ts";
import type { Catalogue, Program } from "../../src/catalogue/types.ts";
import type { Expectations } from "../../src/course/review/types.ts";
import { standingAfter } from "../../src/course/standing.ts";
import { hasRules } from "../../src/model/exercise-rules.ts";
import { splitSection } from "../../src/model/file-kinds.ts";
import { HerbariumError, type Warn } from "../../src/model/problem.ts";
import type { Source } from "../../src/sources/exercises/types.ts";
import { createGrader } from "../../src/taxonomy/grader.ts";
import { isTaught } from "../../src/taxonomy/teaching.ts";
import { constructOf } from "../../src/taxonomy/weights.ts";
import { ownGradesOf } from "../course/descriptions.ts";
import { openCourse } from "../course/open.ts";
import type { CourseSettings } from "../course/settings.ts";
import { siteCatalogueOptions } from "../shared/load-catalogue.ts";
import { isNamedBy, locateExercise, pickExercise } from "./find-exercise.ts";

export interface OpenExercise {
  readonly settings: CourseSettings;
  readonly catalogue: Catalogue;
  readonly exercise: Program;
  readonly expectations: Expectations;
}

/** Throws a `HerbariumError` if one of its rules is faulty, since submissions would pass unjudged. */
export async function openExercise(
  command: Command,
  { exercise: named, after }: { readonly exercise: string; readonly after: number | undefined },
  warn: Warn,
): Promise<OpenExercise> {
  const { settings, path } = locateExercise(command, named);
  const options = siteCatalogueOptions(settings.directory, settings);
  const isWanted = ({ path: own, folder, members }: Source): boolean =>
    isNamedBy(splitSection(path).file, [own, folder, ...members.map((it) => it.path)]);
  // Only what has been taught takes the whole course, whose cache must not shrink to one exercise.
  const scope = after === undefined ? ({ only: isWanted, cache: false } as const) : {};
  const catalogue = await openCatalogue({ ...options, ...scope }).refresh();
  const exercise = pickExercise(catalogue, path);

  const files = [splitSection(exercise.path).file, ...exercise.files.map((it) => it.path)];
  for (const it of catalogue.warnings) if (it.file && files.includes(it.file)) warn(it);
  for (const { programs, problem, isPrerequisite } of catalogue.ruleFaults) {
    if (!programs.includes(exercise.path)) continue;
    if (!isPrerequisite) throw new HerbariumError(problem);
    warn(problem);
  }

  if (!hasRules(exercise.rules) && after === undefined) {
    const message = "this exercise has no rule, so only the syntax is reviewed";
    warn({ file: named, message, hint: 'Give it "requires" or "forbids", or add --after.' });
  }
  const taught = after === undefined ? {} : taughtAfter(after, settings, catalogue, warn);
  return { settings, catalogue, exercise, expectations: { ...exercise.rules, ...taught } };
}

function taughtAfter(
  after: number,
  settings: CourseSettings,
  { programs, tagSettings }: Catalogue,
  warn: Warn,
): Pick<Expectations, "isUntaught" | "constructOf"> {
  const { knowledge } = standingAfter(openCourse(settings, programs, after, warn), after);
  const own = ownGradesOf(settings, tagSettings);
  const grade = own && createGrader(own);
  // In a taxonomy without weights, every taxon must be taught.
  const construct = (taxon: string): string | undefined =>
    grade ? constructOf(taxon, grade) : taxon;
  return {
    constructOf: construct,
    isUntaught(taxon) {
      const needed = construct(taxon);
      return needed !== undefined && !(grade ? isTaught(needed, knowledge) : knowledge.has(needed));
    },
  };
}
