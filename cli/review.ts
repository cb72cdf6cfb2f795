import { Command, Option } from "commander";
import { addCourseFlags, afterOption, type CourseFlags } from "./course/flags.ts";
import { examples } from "./shared/help.ts";
import { tuneToTag } from "./shared/short-run.ts";
import { openWarnings } from "./shared/warnings.ts";

interface Flags extends CourseFlags {
  readonly exercise: readonly string[];
  readonly class?: boolean;
  readonly after?: number;
  readonly format: "text" | "csv" | "json";
}

export const review: Command = addCourseFlags(
  new Command("review")
    .description("tell which rules of an exercise each student's file breaks, without running it")
    .argument("<submissions...>", "scripts, notebooks or folders; with --class, a zip or a folder")
    .requiredOption(
      "--exercise <path>",
      "the exercise whose rules apply (repeatable with --class)",
      (path, earlier: readonly string[] = []) => [...earlier, path],
    )
    .option("--class", "judge each student, from a download of Moodle, Canvas or GitHub Classroom")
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
      "herbarium review --class moodle.zip --exercise exercises/sort.py --csv": "a gradebook",
    }),
  )
  .addHelpText(
    "after",
    "\nThe exit code is 0 if all is read and passes, 1 if not, and 2 for a misuse.",
  )
  .action(run);

async function run(paths: readonly string[], flags: Flags): Promise<void> {
  tuneToTag("folder");
  const warnings = openWarnings(flags);
  const { reviewAll } = await (flags.class
    ? import("./review/class/review-class.ts")
    : import("./review/review-files.ts"));
  const ok = await reviewAll({
    command: review,
    paths,
    exercises: flags.exercise,
    after: flags.after,
    format: flags.json ? "json" : flags.format,
    warn: warnings.warn,
    warnings: warnings.problems,
  });
  if (!ok) process.exitCode = 1;
  warnings.enforceStrictness();
}
