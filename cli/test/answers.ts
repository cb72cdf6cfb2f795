/** Gives each answer the verdict that its exercise's page would. */
import { loadEngine } from "../../src/catalogue/tagging/engine.ts";
import type { Catalogue, Program } from "../../src/catalogue/types.ts";
import { hasRules } from "../../src/model/exercise-rules.ts";
import { HerbariumError, type Warn } from "../../src/model/problem.ts";
import { type AnswerVerdict, checkAnswer } from "../../src/practice/node/check-answers.ts";
import { Sandbox } from "../../src/practice/node/sandbox.ts";
import { taxonTitles } from "../course/open.ts";
import type { CourseSettings } from "../course/settings.ts";
import { pickExercise } from "../review/find-exercise.ts";
import { readSubmission } from "../review/read-submission.ts";
import { createReviewer } from "../review/remarks.ts";
import { publishedPart, subjectsOf } from "./subjects.ts";

export interface JudgedAnswer {
  readonly file: string;
  readonly verdict: AnswerVerdict | { readonly status: "failed"; readonly breaches: string[] };
}

interface Request {
  readonly exercise: string;
  readonly files: readonly string[];
  readonly limitMs: number;
}

/** Throws a `HerbariumError`, before anything runs, if the exercise or a file cannot be had. */
export async function judgeAnswers(
  catalogue: Catalogue,
  settings: CourseSettings,
  { exercise: named, files, limitMs }: Request,
  warn: Warn,
): Promise<JudgedAnswer[]> {
  const published = publishedPart(catalogue, settings, warn);
  const exercise = publishedExercise(catalogue, published, named);
  const { publishesData } = published;
  const supplies = { whole: catalogue, publishesData, packages: settings.packages, warn };
  const [subject] = await subjectsOf(published, supplies, [exercise]);
  if (!subject) return [];
  const engine = await loadEngine(catalogue.tagSettings);
  const review = createReviewer(engine, catalogue.tagSettings, taxonTitles(settings));
  const answers = await Promise.all(files.map((file) => readSubmission(file, engine, warn)));

  const sandbox = new Sandbox();
  const judged: JudgedAnswer[] = [];
  try {
    for (const [rank, answer] of answers.entries()) {
      const verdict = await checkAnswer(subject, answer.code, sandbox, limitMs);
      const isReviewed = hasRules(exercise.rules) && verdict.status !== "failed";
      const breaches = isReviewed ? review(answer, exercise.rules).map((it) => it.message) : [];
      const file = files[rank] ?? "";
      judged.push({
        file,
        verdict: breaches.length > 0 ? { status: "failed", breaches } : verdict,
      });
    }
  } finally {
    sandbox.close();
  }
  return judged;
}

function publishedExercise(whole: Catalogue, published: Catalogue, named: string): Program {
  const { path } = pickExercise(whole, named.replaceAll("\\", "/").replace(/^\.\/|\/$/g, ""));
  const exercise = published.programs.find((it) => it.path === path);
  if (exercise) return exercise;
  throw new HerbariumError({
    file: whole.directory,
    message: `"${named}" has no page on which to check an answer`,
    hint: 'It is held back, or is a whole document. "herbarium scan" lists the exercises.',
  });
}
