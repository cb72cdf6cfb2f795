import { z } from "zod";
import { programsOfDatabase, readDatabase } from "../catalogue/database/read.ts";
import { runShellCommands } from "../catalogue/run-shell.ts";
import { createWatchdog } from "../catalogue/watchdog.ts";
import { gradeCourse } from "../course/grading/grade-course.ts";
import type { Problem } from "../model/problem.ts";
import { indexPrograms } from "../pipeline/index-programs.ts";
import { readPipeline } from "../pipeline/read.ts";
import { reportOf, type JsonReport } from "../pipeline/report/json.ts";
import { runPipeline } from "../pipeline/run.ts";
import { withSuggestions } from "../pipeline/suggestions.ts";
import { COST_STRATEGIES, type CostStrategy } from "../pipeline/types.ts";
import { textOfPipeline, type WrittenPipeline } from "../pipeline/written-command.ts";
import { readText } from "../sources/text/read-text.ts";
import { readDescriptions } from "../taxonomy/read-descriptions.ts";
import { pickGrades } from "../taxonomy/weights.ts";
import { checkOptions } from "./check-options.ts";
import type { Tagging } from "./tag.ts";

/** What `herbarium collect` and Paroxython write in JSON, as far as a pipeline needs it. */
export interface Database {
  /** By path. */
  readonly programs: Readonly<Record<string, Pick<Tagging, "source" | "taxa">>>;
  /** By path, the programs that each imports, directly or not. */
  readonly importations?: Readonly<Record<string, readonly string[]>> | undefined;
}

export interface RecommendOptions {
  /** How costs are counted. By default, `"zeno"`. */
  readonly cost?: CostStrategy | undefined;
  /** Whether the database was made with a taxonomy of your own, which built-in levels do not fit. */
  readonly hasOwnTaxonomy?: boolean | undefined;
  /** The path of a YAML file that gives taxa their weights and levels. */
  readonly descriptions?: string | undefined;
}

/** What `herbarium recommend --json` prints. */
export type Recommendations = JsonReport;

const OPTIONS = z.strictObject({
  cost: z.enum(COST_STRATEGIES).optional(),
  hasOwnTaxonomy: z.boolean().default(false),
  descriptions: z.string().optional(),
});

/** Runs a pipeline on a database or on the path of one, and ranks what is left, cheapest first. */
export function recommend(
  database: Database | string,
  pipeline: WrittenPipeline = [],
  options: RecommendOptions = {},
): Recommendations {
  const { cost, hasOwnTaxonomy, descriptions } = checkOptions("recommend", OPTIONS, options);
  const programs =
    typeof database === "string"
      ? readDatabase(database)
      : programsOfDatabase("<database>", database);
  const own = descriptions ? readDescriptions(descriptions, readText(descriptions)) : undefined;
  const { index: plain, locate } = indexPrograms(programs);
  const { index } = gradeCourse({ index: plain, lessons: [] }, pickGrades(own, hasOwnTaxonomy));

  const file = "<pipeline>";
  const warnings: Problem[] = [];
  const written = readPipeline(file, textOfPipeline(pipeline), (it) => warnings.push(it));
  const commands = runShellCommands(written, {
    file,
    base: ".",
    announce: () => undefined,
    refusal: "Give the command a list of patterns.",
  });
  const watchdog = createWatchdog();
  const outcome = runPipeline(commands, { index, locate, strategy: cost, file, watchdog });
  return reportOf(index, outcome, [...warnings, ...withSuggestions(index, outcome.warnings)]);
}
