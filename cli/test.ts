import { Command, Option } from "commander";
import { availableParallelism } from "node:os";
import { testPrograms } from "../src/practice/node/test-programs.ts";
import { DIRECTORY_HELP, wholeNumber } from "./course/flags.ts";
import { courseSettings } from "./course/settings.ts";
import { examples } from "./shared/help.ts";
import { printJson } from "./shared/print-json.ts";
import { progressBar } from "./shared/progress.ts";
import { loadCatalogue } from "./shared/load-catalogue.ts";
import { addTaggingFlags } from "./shared/tagging-flags.ts";
import { openWarnings, printable, strictOption } from "./shared/warnings.ts";
import { judgeAnswers } from "./test/answers.ts";
import { answersReport } from "./test/answers-report.ts";
import { programsReport } from "./test/report.ts";
import { solutionsOf } from "./test/subjects.ts";

interface Flags {
  readonly exercise?: string;
  readonly answer?: readonly string[];
  readonly timeout: number;
  readonly jobs?: number;
  readonly json?: boolean;
  readonly strict?: boolean;
}

/** Each process holds a Python, which takes a few hundred megabytes. */
const MOST_PROCESSES = 4;

export const test: Command = addTaggingFlags(
  new Command("test")
    .description("run each solution against its own checks, or try answers as a page does")
    .argument("[directory]", DIRECTORY_HELP)
    .option("--exercise <path>", "the exercise to try answers on, by its path in the directory")
    .option(
      "--answer <file>",
      "an answer to give the verdict of that exercise's page on (repeatable)",
      (file, earlier: readonly string[] = []) => [...earlier, file],
    )
    .addOption(
      new Option("--timeout <seconds>", "how long each program may run")
        .argParser(wholeNumber(1))
        .default(20),
    )
    .option("--json", "print the result as JSON")
    .addOption(strictOption())
    .option("--config <file>", "the settings (default: the nearest herbarium.yaml)"),
)
  .addHelpText(
    "after",
    examples({
      "herbarium test exercises": "catch a sample that its solution does not print",
      'herbarium test exercises --glob "loops/**"': "only one folder",
      "herbarium test exercises --exercise loops/snail.md --answer try.py": "what Check would say",
    }),
  )
  .addHelpText(
    "after",
    "\nThis is the only command that runs programs. It exits with 1 if one fails.",
  )
  .action(run);

async function run(directory: string | undefined, flags: Flags): Promise<void> {
  const { exercise, answer: files } = flags;
  if ((exercise === undefined) !== (files === undefined)) {
    test.error("error: --exercise and --answer go together", { exitCode: 2 });
  }
  const settings = courseSettings(test, directory);
  const warnings = openWarnings(flags);
  const catalogue = await loadCatalogue(settings.directory, settings, warnings.warn);
  const limitMs = Math.min(flags.timeout * 1000, 2 ** 31 - 1);
  const report =
    exercise !== undefined && files
      ? answersReport(
          await judgeAnswers(catalogue, settings, { exercise, files, limitMs }, warnings.warn),
        )
      : programsReport(
          await testPrograms(await solutionsOf(catalogue, settings, warnings.warn), {
            limitMs,
            jobs: flags.jobs ?? Math.min(MOST_PROCESSES, availableParallelism()),
            onProgress: progressBar("Testing"),
          }),
        );
  if (report.hasFailure) process.exitCode = 1;
  if (flags.json) printJson(report.json);
  else console.log(report.lines.map(printable).join("\n"));
  warnings.enforceStrictness();
}
