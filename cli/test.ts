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
import { detailsOf, reportLines } from "./test/report.ts";
import { subjectsOf } from "./test/subjects.ts";

interface Flags {
  readonly timeout: number;
  readonly jobs?: number;
  readonly json?: boolean;
  readonly strict?: boolean;
}

/** Each process holds a Python, which takes a few hundred megabytes. */
const MOST_PROCESSES = 4;

export const test: Command = addTaggingFlags(
  new Command("test")
    .description("run each solution against its own samples, doctests, assertions and tests")
    .argument("[directory]", DIRECTORY_HELP)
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
    }),
  )
  .addHelpText(
    "after",
    "\nThis is the only command that runs programs. It exits with 1 if one fails.",
  )
  .action(run);

async function run(directory: string | undefined, flags: Flags): Promise<void> {
  const settings = courseSettings(test, directory);
  const warnings = openWarnings(flags);
  const catalogue = await loadCatalogue(settings.directory, settings, warnings.warn);
  const verdicts = await testPrograms(await subjectsOf(catalogue), {
    limitMs: Math.min(flags.timeout * 1000, 2 ** 31 - 1),
    jobs: flags.jobs ?? Math.min(MOST_PROCESSES, availableParallelism()),
    onProgress: progressBar("Testing"),
  });
  if ([...verdicts.values()].some(({ status }) => status === "failed")) process.exitCode = 1;

  if (flags.json) {
    const programs = Array.from(verdicts, ([program, verdict]) => ({
      program,
      status: verdict.status,
      details: detailsOf(verdict).join("\n") || undefined,
    }));
    printJson({ programs });
  } else console.log(reportLines(verdicts).map(printable).join("\n"));
  warnings.enforceStrictness();
}
