import { Command, Option } from "commander";
import { publish } from "../integrations/herbarium/site/gate/publish.ts";
import { indexCatalogue } from "../src/catalogue/load-course.ts";
import type { Catalogue } from "../src/catalogue/types.ts";
import { pathToward } from "../src/course/path/toward.ts";
import { wholePath } from "../src/course/path/whole.ts";
import { standingAfter } from "../src/course/standing.ts";
import { cutPath } from "../src/course/syllabus/draft.ts";
import type { Course, Step } from "../src/course/types.ts";
import { HerbariumError, type Warn } from "../src/model/problem.ts";
import type { ProgramIndex } from "../src/pipeline/program-index.ts";
import { ownGradesOf, withGrades } from "./course/descriptions.ts";
import {
  addCourseFlags,
  afterOption,
  costOption,
  type CourseFlags,
  DIRECTORY_HELP,
  wholeNumber,
} from "./course/flags.ts";
import { openCourse, syllabusOf, taxonTitles } from "./course/open.ts";
import { printLines, stepJson } from "./course/print.ts";
import { type CourseSettings, courseSettings } from "./course/settings.ts";
import { partsByFolder, refuseToReplace, writeDraft } from "./plan/draft.ts";
import { stepLines } from "./plan/steps-text.ts";
import { findTargets } from "./plan/targets.ts";
import { examples } from "./shared/help.ts";
import { printJson } from "./shared/print-json.ts";
import { loadCatalogue } from "./shared/load-catalogue.ts";
import { openWarnings } from "./shared/warnings.ts";

interface Flags extends CourseFlags {
  readonly after?: number;
  readonly target?: string;
  readonly draft?: boolean;
  readonly lessons: number;
  readonly folders?: boolean;
  readonly output?: string;
}

export const plan: Command = addCourseFlags(
  new Command("plan")
    .description("order programs as a course would: by level, then in gentle steps")
    .argument("[directory]", DIRECTORY_HELP)
    .addOption(afterOption("start from what the syllabus has taught by this lesson"))
    .option("--target <pattern>", "only a short path, to a program or a taxon")
    .addOption(costOption("teaching"))
    .addOption(new Option("--draft", "print the path as a syllabus").conflicts("json"))
    .addOption(
      new Option("--lessons <count>", "how many lessons the draft has")
        .argParser(wholeNumber(1))
        .default(10)
        .implies({ draft: true }),
    )
    .addOption(
      new Option("--folders", "take numbered folders, such as week1, as the lessons of the draft")
        .conflicts(["lessons", "target", "json"])
        .implies({ draft: true }),
    )
    .addOption(
      new Option("-o, --output <file>", "write the draft to a new file").implies({ draft: true }),
    ),
)
  .addHelpText(
    "after",
    examples({
      "herbarium plan exercises": "every program, from the first lesson to the last",
      "herbarium plan exercises --after 3 --target loops/collatz.py": "a few steps to a program",
      "herbarium plan exercises --target def/subroutine/recursive": "a few steps to a concept",
      "herbarium plan exercises --lessons 12 -o exercises/syllabus.yaml": "draft a syllabus",
      "herbarium plan exercises --folders": "draft one from the chapters that you have",
    }),
  )
  .action(run);

async function run(directory: string | undefined, flags: Flags): Promise<void> {
  const { after = 0, target, cost: strategy, draft, output } = flags;
  if (output !== undefined) refuseToReplace(output);
  const settings = courseSettings(plan, directory);
  const warnings = openWarnings(flags);
  const { warn } = warnings;
  const catalogue = await loadCatalogue(settings.directory, settings, warn);
  const opened = courseToFollow(settings, catalogue, after, warn);
  const course = withGrades(opened, settings, catalogue.tagSettings, warn);
  const { index } = course;

  // An exam has its place in the whole order, but is not to be shown on the way to something else.
  const hidesExams = draft || target !== undefined;
  const secret = hidesExams ? unpublishedIn(index, catalogue, settings) : [];
  const { knowledge, seen } = standingAfter(course, after);
  const standing = { knowledge, seen: new Set([...seen, ...secret]) };
  const findPath = (): Step[] =>
    target === undefined
      ? wholePath(course, standing, strategy)
      : pathToward(index, standing, findTargets(index, target), strategy);

  const options = { index, strategy, titleOf: taxonTitles(settings) };
  const folders = flags.folders ? partsByFolder(options, standing, warn) : undefined;
  warnings.enforceStrictness();
  if (flags.json) printJson({ steps: findPath().map((step) => stepJson(index, step)) });
  else if (draft) writeDraft(folders ?? cutPath(index, findPath(), flags.lessons), options, output);
  else printLines(stepLines(index, findPath(), options.titleOf));
}

/** Only `--after` needs a syllabus. Otherwise it gives levels their order, if it can be read. */
function courseToFollow(
  settings: CourseSettings,
  { programs, tagSettings }: Catalogue,
  after: number,
  warn: Warn,
): Course {
  if (after > 0) return openCourse(settings, programs, after, warn);
  try {
    const isFollowed = syllabusOf(settings) && ownGradesOf(settings, tagSettings);
    if (isFollowed) return openCourse(settings, programs, after, warn);
  } catch (error) {
    if (!(error instanceof HerbariumError)) throw error;
    warn(error.problem);
  }
  return { index: indexCatalogue(programs), lessons: [] };
}

/** The ids of the programs that the site leaves out. Faulty patterns are for the build to report. */
function unpublishedIn(
  index: ProgramIndex,
  catalogue: Catalogue,
  { secrecy }: CourseSettings,
): number[] {
  const { isWithheld } = publish(catalogue, secrecy, () => undefined);
  return index.programs.filter(({ path }) => isWithheld(path)).map(({ id }) => id);
}
