import { Command, Option } from "commander";
import { loadEngine } from "../src/catalogue/tagging/engine.ts";
import { hasRules } from "../src/model/exercise-rules.ts";
import { HerbariumError } from "../src/model/problem.ts";
import { addCourseFlags, afterOption, type CourseFlags } from "./course/flags.ts";
import { taxonTitles } from "./course/open.ts";
import { printLines } from "./course/print.ts";
import { findSubmissions } from "./review/find-submissions.ts";
import { openExercise } from "./review/open-exercise.ts";
import { readSubmission } from "./review/read-submission.ts";
import { createReviewer, unreadable, type Remark } from "./review/remarks.ts";
import { csvReport, textReport, type Verdict } from "./review/report.ts";
import { examples } from "./shared/help.ts";
import { printJson } from "./shared/print-json.ts";
import { tuneToTag } from "./shared/short-run.ts";
import { openWarnings } from "./shared/warnings.ts";

interface Flags extends CourseFlags {
  readonly exercise: string;
  readonly after?: number;
  readonly format: "text" | "csv" | "json";
}

export const review: Command = addCourseFlags(
  new Command("review")
    .description("tell which rules of an exercise each student's file breaks, without running it")
    .argument("<submissions...>", "scripts and notebooks, or folders of them")
    .requiredOption("--exercise <path>", "the exercise whose rules apply")
    .addOption(afterOption("also report the constructs that are not taught by this lesson"))
    .addOption(
      new Option("-f, --format <format>", "the form of the report")
        .choices(["text", "csv", "json"])
        .default("text"),
    )
    .addOption(new Option("--csv", "the same as --format csv").implies({ format: "csv" })),
)
  .addHelpText(
    "after",
    examples({
      "herbarium review handed-in --exercise exercises/sort.py": "the rules that are broken",
      "herbarium review handed-in --exercise exercises/sort.py --after 4":
        "and what is not taught yet",
      "herbarium review handed-in --exercise exercises/sort.py --csv": "for a spreadsheet",
    }),
  )
  .addHelpText("after", "\nThe exit code is 0 if every file passes, 1 if not, and 2 for a misuse.")
  .action(run);

async function run(paths: readonly string[], flags: Flags): Promise<void> {
  tuneToTag("folder");
  const warnings = openWarnings(flags);
  const { warn } = warnings;
  const files = findSubmissions(paths, warn);
  const { settings, catalogue, exercise, expectations } = await openExercise(review, flags, warn);
  if (!hasRules(exercise.rules) && flags.after === undefined) {
    const message = "this exercise has no rule, so only the syntax is reviewed";
    warn({
      file: flags.exercise,
      message,
      hint: 'Give it "requires" or "forbids", or add --after.',
    });
  }
  const engine = await loadEngine(catalogue.tagSettings);
  const reviewCode = createReviewer(engine, catalogue.tagSettings, taxonTitles(settings));

  async function reviewFile(file: string): Promise<Remark[]> {
    try {
      const code = await readSubmission(file, engine, warn);
      const isBlank = code.code.trim() === "" && !code.faults?.length;
      return isBlank ? [unreadable({ message: "holds no code" })] : reviewCode(code, expectations);
    } catch (error) {
      if (error instanceof RangeError)
        return [unreadable({ message: "is too large or too deeply nested to tag" })];
      if (error instanceof HerbariumError && error.problem.file === file)
        return [unreadable(error.problem)];
      throw error;
    }
  }

  const submissions: Verdict[] = [];
  for (const file of files) {
    const findings = await reviewFile(file);
    submissions.push({ file, ok: findings.length === 0, findings });
  }
  const ok = submissions.every((it) => it.ok);
  if (!ok) process.exitCode = 1;
  if (flags.json || flags.format === "json") {
    const asked = { exercise: exercise.path, after: flags.after ?? null, ...exercise.rules };
    printJson({ ok, ...asked, submissions, warnings: warnings.problems });
  } else printLines(flags.format === "csv" ? csvReport(submissions) : textReport(submissions));
  warnings.enforceStrictness();
}
