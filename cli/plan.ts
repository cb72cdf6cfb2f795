import { Command, Option } from "commander";
import { existsSync } from "node:fs";
import { indexCatalogue } from "../src/catalogue/load-course.ts";
import type { Program } from "../src/catalogue/types.ts";
import { createWatchdog } from "../src/catalogue/watchdog.ts";
import { writeAtomically } from "../src/catalogue/write-atomically.ts";
import { pathToward } from "../src/course/path/toward.ts";
import { wholePath } from "../src/course/path/whole.ts";
import { standingAfter } from "../src/course/standing.ts";
import { squaredCost } from "../src/course/steps.ts";
import { draftSyllabus } from "../src/course/syllabus/draft.ts";
import type { Course, Step } from "../src/course/types.ts";
import { createFinder } from "../src/course/patterns.ts";
import { endsLikeProgram } from "../src/pipeline/names.ts";
import { type IndexedProgram, pick, type ProgramIndex } from "../src/pipeline/program-index.ts";
import type { CostStrategy } from "../src/pipeline/types.ts";
import { HerbariumError } from "../src/model/problem.ts";
import {
  addCourseFlags,
  afterOption,
  type CourseFlags,
  DIRECTORY_HELP,
  wholeNumber,
} from "./course/flags.ts";
import { isUnpublished, openCourse, taxonTitles } from "./course/open.ts";
import { abridged, columns, printLines, stepJson } from "./course/print.ts";
import { printJson } from "./shared/print-json.ts";
import { courseSettings } from "./course/settings.ts";
import { examples } from "./shared/help.ts";
import { loadCatalogue } from "./shared/tagging-flags.ts";
import { counted, openWarnings } from "./shared/warnings.ts";

interface Flags extends CourseFlags {
  readonly after?: number;
  readonly target?: string;
  readonly cost: CostStrategy;
  readonly draft?: boolean;
  readonly lessons: number;
  readonly output?: string;
}

const CONCEPTS_SHOWN = 3;

export const plan: Command = addCourseFlags(
  new Command("plan")
    .description("order programs so that each brings as little as possible that is new")
    .argument("[directory]", DIRECTORY_HELP)
    .addOption(afterOption("start from what the syllabus has taught by this lesson"))
    .option("--target <pattern>", "only a short path, to a program or a taxon")
    .addOption(
      new Option("--cost <strategy>", "how taxa are priced")
        .choices(["zeno", "linear"])
        .default("zeno"),
    )
    .addOption(new Option("--draft", "print the path as a syllabus").conflicts("json"))
    .addOption(
      new Option("--lessons <count>", "how many lessons the draft has")
        .argParser(wholeNumber(1))
        .default(10)
        .implies({ draft: true }),
    )
    .addOption(
      new Option("-o, --output <file>", "write the draft to a new file").implies({ draft: true }),
    ),
)
  .addHelpText(
    "after",
    examples({
      "herbarium plan exercises": "every program, in the gentlest order found",
      "herbarium plan exercises --after 3 --target loops/collatz.py": "a few steps to a program",
      "herbarium plan exercises --target def/subroutine/recursive": "a few steps to a concept",
      "herbarium plan exercises --lessons 12 -o exercises/syllabus.yaml": "draft a syllabus",
    }),
  )
  .action(run);

async function run(directory: string | undefined, flags: Flags): Promise<void> {
  const { after = 0, target, cost, draft, output } = flags;
  if (output !== undefined) refuseToReplace(output);
  const settings = courseSettings(plan, directory);
  const warnings = openWarnings(flags);
  const { programs } = await loadCatalogue(settings.directory, settings, warnings.warn);
  const course: Course =
    after > 0
      ? openCourse(settings, programs, after, warnings.warn)
      : { index: indexCatalogue(programs), lessons: [] };
  warnings.enforceStrictness();

  // An exam has its place in the whole order, but is not to be shown on the way to something else.
  const secret = draft || target !== undefined ? programs.filter(isUnpublished(settings)) : [];
  const { index } = course;
  const { knowledge, seen } = standingAfter(course, after);
  const standing = { knowledge, seen: new Set([...seen, ...idsOf(index, secret)]) };
  const steps =
    target === undefined
      ? wholePath(index, standing, cost)
      : pathToward(index, standing, findTargets(index, target), cost);

  if (flags.json) printJson({ steps: steps.map(stepJson) });
  else if (draft) writeDraft(steps, flags, taxonTitles(settings));
  else printSteps(steps, taxonTitles(settings));
}

function refuseToReplace(file: string): void {
  if (!existsSync(file)) return;
  const hint = "Remove it, or write the draft under another name.";
  throw new HerbariumError({ file, message: "this file exists, and is left as it is", hint });
}

function idsOf(index: ProgramIndex, programs: readonly Program[]): number[] {
  const paths = new Set(programs.map(({ path }) => path));
  return index.programs.filter(({ path }) => paths.has(path)).map(({ id }) => id);
}

/** As in a pipeline, a pattern names programs if it ends like a file, or if it matches no taxon. */
function findTargets(index: ProgramIndex, pattern: string): IndexedProgram[] {
  const finder = createFinder(index, createWatchdog());
  const isProgram = endsLikeProgram(pattern);
  const holders = isProgram ? [] : finder.taxa(pattern).flatMap(({ programs }) => programs);
  const found =
    holders.length > 0 ? pick(index.programs, new Set(holders)) : finder.programs(pattern);
  if (found.some(({ valid }) => valid)) return found;
  if (found.length > 0) {
    const message = `"${pattern}" has no valid Python code, so nothing is known of what it needs`;
    throw new HerbariumError({ message, hint: "Mend it, or choose another target." });
  }
  const kind = isProgram ? "program" : "taxon";
  const message = `no ${kind} matches "${pattern}"`;
  throw new HerbariumError({ message, hint: finder.suggest(kind, pattern) });
}

function writeDraft(steps: Step[], flags: Flags, titleOf: (taxon: string) => string): void {
  if (steps.length === 0) {
    const hint = "Check the folder, --after, --glob and --skip.";
    throw new HerbariumError({ message: "there is no program to make lessons of", hint });
  }
  const text = draftSyllabus(steps, flags.lessons, titleOf);
  if (flags.output === undefined) return void process.stdout.write(text);
  writeAtomically(flags.output, text);
  printLines([`Wrote a syllabus of ${counted(steps.length, "program")} to ${flags.output}`]);
}

function printSteps(steps: readonly Step[], titleOf: (taxon: string) => string): void {
  if (steps.length === 0) return printLines(["There is no program to order."]);
  const rows = steps.map(({ program, cost, missing }, rank) => [
    String(rank + 1).padStart(4),
    cost.toFixed(2).padStart(5),
    program.path,
    abridged(
      missing.map(({ name }) => titleOf(name)),
      CONCEPTS_SHOWN,
    ),
  ]);
  const steepest = steps.reduce((most, { cost }) => Math.max(most, cost), 0).toFixed(2);
  const squares = `the sum of squared costs is ${squaredCost(steps).toFixed(2)}`;
  printLines([
    ...columns([["Step", " Cost", "Program", "New concepts"], ...rows]),
    "",
    `${counted(steps.length, "step")}. The steepest costs ${steepest}, and ${squares}.`,
  ]);
}
