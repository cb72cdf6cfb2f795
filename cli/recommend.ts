import { Command, Option } from "commander";
import { resolve } from "node:path";
import { readDatabase } from "../src/catalogue/database/read.ts";
import { createWatchdog } from "../src/catalogue/watchdog.ts";
import { writeAtomically } from "../src/catalogue/write-atomically.ts";
import { gradeCourse } from "../src/course/grading/grade-course.ts";
import { indexPrograms } from "../src/pipeline/index-programs.ts";
import { spellOperation } from "../src/pipeline/operations.ts";
import { pick, type ProgramIndex } from "../src/pipeline/program-index.ts";
import { jsonReport } from "../src/pipeline/report/json.ts";
import { markdownReport } from "../src/pipeline/report/markdown.ts";
import { compileTitle } from "../src/pipeline/report/title-format.ts";
import { type Outcome, runPipeline } from "../src/pipeline/run.ts";
import { withSuggestions } from "../src/pipeline/suggestions.ts";
import { COST_STRATEGIES, type CostStrategy } from "../src/pipeline/types.ts";
import { HerbariumError } from "../src/model/problem.ts";
import { type Companions, findCompanions, gradesBeside } from "./recommend/companions.ts";
import { loadPipeline, type PipelineFlags } from "./recommend/load-pipeline.ts";
import { isSqlite, readSqlite } from "./recommend/sqlite-database.ts";
import { examples } from "./shared/help.ts";
import { openWarnings, strictOption } from "./shared/warnings.ts";
import { counted } from "../src/model/counted.ts";

interface Flags extends PipelineFlags {
  readonly cost: CostStrategy;
  readonly format: string;
  readonly output?: string;
  readonly json?: boolean;
  readonly strict?: boolean;
}

export const recommend = new Command("recommend")
  .description("run a pipeline on a database, and rank the programs left by learning cost")
  .argument("<database>", "PREFIX_db.json or .sqlite, or the folder that it was collected from")
  .option("-p, --pipe <file>", "the pipeline, or its text: [] for none (default: PREFIX_pipe.py)")
  .option(
    "-o, --output <file>",
    "the report, or stdout to list the paths (default: PREFIX_recommendations.md)",
  )
  .addOption(
    new Option(
      "-c, --cost <how>",
      "price concepts by their weight, by their depth, or 1 for each step down",
    )
      .choices(COST_STRATEGIES)
      .default("zeno"),
  )
  .option(
    "-f, --format <title>",
    "a program's title, with {name}, {path}, {prefix}, {absolute} and {relative}; or vscode",
    "`{name}`",
  )
  .option("-b, --base <path>", "{base} in shell commands (default: the database's folder)")
  .option("--no-shell", "refuse to run the pipeline's shell commands")
  .option("--json", "print the results as JSON, or write them to --output")
  .addOption(strictOption())
  .addHelpText(
    "after",
    examples({
      "herbarium recommend exercises": "run exercises_pipe.py on exercises_db.json",
      "herbarium recommend -p '[]' -f vscode exercises": "rank everything, with links to VS Code",
      [`herbarium recommend -o stdout -p '[{"operation": "include", "data": ["flow/loop"]}]' exercises`]:
        "list the programs that have a loop",
    }),
  )
  .action(run);

async function run(path: string, flags: Flags): Promise<void> {
  const warnings = openWarnings(flags);
  const companions = findCompanions(path);
  const { database, folder, prefix } = companions;
  const output = outputFile(flags, companions);
  const whereabouts = { prefix, absolute: resolve(folder), relative: folder };
  const titleOf = compileTitle(flags.format, whereabouts);
  const tagged = isSqlite(database) ? await readSqlite(database) : readDatabase(database);
  const { file, pipeline } = loadPipeline(flags, companions, warnings.warn);

  const { index: plain, locate } = indexPrograms(tagged);
  const { index } = gradeCourse({ index: plain, lessons: [] }, gradesBeside(companions));
  const strategy = flags.cost;
  const watchdog = createWatchdog();
  const outcome = runPipeline(pipeline, { index, locate, strategy, file, watchdog });
  withSuggestions(index, outcome.warnings).forEach(warnings.warn);
  warnings.enforceStrictness();

  const json = (): string => jsonReport(index, outcome, warnings.problems);
  if (output === undefined) {
    process.stdout.write(flags.json ? json() : pathList(index, outcome));
    return;
  }
  const programs = new Map(tagged.map((program) => [program.path, program]));
  const report = { index, outcome, programs, titleOf };
  writeAtomically(output, flags.json ? json() : markdownReport(report));
  printSummary(outcome, output);
}

/** Nothing stands for standard output. */
function outputFile({ output, json, pipe }: Flags, companions: Companions): string | undefined {
  if (!output) return json ? undefined : companions.report;
  if (output.toLowerCase() === "stdout") return undefined;
  const inputs = [companions.database, pipe || companions.pipeline];
  if (inputs.every((input) => resolve(input) !== resolve(output))) return output;
  throw new HerbariumError({
    file: output,
    message: "the report would overwrite a file that it is made from",
    hint: "Choose another --output.",
  });
}

function pathList({ programs }: ProgramIndex, { ranking }: Outcome): string {
  const ids = ranking.map(({ program }) => program).sort((a, b) => a - b);
  return pick(programs, ids)
    .map(({ path }) => `${path}\n`)
    .join("");
}

function printSummary({ steps, ranking }: Outcome, output: string): void {
  steps.forEach(({ command, removed, remaining }, rank) => {
    const effect = `${removed.length} removed, ${remaining} left`;
    console.log(`${rank + 1}. ${spellOperation(command)}: ${effect}`);
  });
  console.log(`Wrote ${counted(ranking.length, "recommendation")} to ${output}`);
}
