import { loadEngine } from "../../src/catalogue/tagging/engine.ts";
import { taxonTitles } from "../course/open.ts";
import { printLines } from "../course/print.ts";
import { printJson } from "../shared/print-json.ts";
import { findSubmissions } from "./find-submissions.ts";
import { openExercise } from "./open-exercise.ts";
import { readSubmission } from "./read-submission.ts";
import { createReviewer, problemWith, unreadable, type Remark } from "./remarks.ts";
import { csvReport, textReport, type Verdict } from "./report.ts";
import type { Request } from "./request.ts";

/** Judges each file by itself, and prints the report. Returns whether all were read and pass. */
export async function reviewAll(request: Request): Promise<boolean> {
  const { command, exercises, after, format, warn, warnings } = request;
  const { files, passedOver } = findSubmissions(request.paths, warn);
  if (exercises.length > 1) {
    warn({ message: "only the last --exercise applies", hint: "Add --class to review several." });
  }
  const asked = { exercise: exercises.at(-1) ?? "", after };
  const { settings, catalogue, exercise, expectations } = await openExercise(command, asked, warn);
  const engine = await loadEngine(catalogue.tagSettings);
  const reviewCode = createReviewer(engine, catalogue.tagSettings, taxonTitles(settings));

  async function reviewFile(file: string): Promise<Remark[]> {
    try {
      const code = await readSubmission(file, engine, warn);
      const isBlank = code.code.trim() === "" && !code.faults?.length;
      return isBlank ? [unreadable({ message: "holds no code" })] : reviewCode(code, expectations);
    } catch (error) {
      return [unreadable(problemWith(file, error))];
    }
  }

  const submissions: Verdict[] = [];
  for (const file of files) {
    const findings = await reviewFile(file);
    submissions.push({ file, ok: findings.length === 0, findings });
  }
  const ok = passedOver.length === 0 && submissions.every((it) => it.ok);
  if (format === "json") {
    const rules = { exercise: exercise.path, after: after ?? null, ...exercise.rules };
    printJson({ ok, ...rules, submissions, passedOver, warnings });
  } else printLines((format === "csv" ? csvReport : textReport)(submissions, passedOver));
  return ok;
}
