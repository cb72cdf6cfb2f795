import { Command, Option } from "commander";
import { createWatchdog } from "../src/catalogue/watchdog.ts";
import { allowanceOf } from "../src/course/allowance.ts";
import { buildExam, DEFAULT_EXAM_SIZE, type Topic } from "../src/course/exam.ts";
import { createFinder, type Finder } from "../src/course/patterns.ts";
import { HerbariumError, type Warn } from "../src/model/problem.ts";
import { builtInDescription } from "../src/taxonomy/built-in-description.ts";
import { withGrades } from "./course/descriptions.ts";
import {
  addCourseFlags,
  afterOption,
  costOption,
  type CourseFlags,
  DIRECTORY_HELP,
  toleranceOption,
  wholeNumber,
} from "./course/flags.ts";
import { openCourse } from "./course/open.ts";
import { printLines } from "./course/print.ts";
import { courseSettings } from "./course/settings.ts";
import { examJson, examLines } from "./exam/report.ts";
import { examples } from "./shared/help.ts";
import { printJson } from "./shared/print-json.ts";
import { loadCatalogue } from "./shared/load-catalogue.ts";
import { appended } from "./shared/tagging-flags.ts";
import { openWarnings } from "./shared/warnings.ts";

interface Flags extends CourseFlags {
  readonly test: readonly string[];
  readonly after?: number;
  readonly size: number;
  readonly tolerance?: number;
  readonly without?: readonly string[];
}

export const exam: Command = addCourseFlags(
  new Command("exam")
    .description("choose a few unseen programs that test some concepts and need nothing untaught")
    .argument("[directory]", DIRECTORY_HELP)
    .requiredOption("--test <taxon>", "a concept to test, or a pattern (repeatable)", appended)
    .addOption(afterOption("the last lesson before the exam (default: the last of all)"))
    .addOption(
      new Option("--size <count>", "the greatest number of programs")
        .argParser(wholeNumber(1))
        .default(DEFAULT_EXAM_SIZE),
    )
    .addOption(toleranceOption("the cost up to which a program may be chosen (default: 0)"))
    .addOption(costOption("teaching, or zeno with a tolerance"))
    .option("--without <pattern>", "programs not to choose (repeatable)", appended),
)
  .addHelpText(
    "after",
    examples({
      "herbarium exam exercises --after 5 --test flow/loop/while --test def/subroutine":
        "a midterm on loops and functions",
      "herbarium exam exercises --test flow/loop --without loops/collatz.py": "another proposal",
    }),
  )
  .addHelpText("after", "\nThe exit code is 0 if all is covered, 1 if not, and 2 for a misuse.")
  .action(run);

async function run(directory: string | undefined, flags: Flags): Promise<void> {
  const settings = courseSettings(exam, directory);
  const warnings = openWarnings(flags);
  const { programs, tagSettings } = await loadCatalogue(
    settings.directory,
    settings,
    warnings.warn,
  );
  const opened = openCourse(settings, programs, flags.after, warnings.warn);
  const course = withGrades(opened, settings, tagSettings, warnings.warn);
  const finder = createFinder(course.index, createWatchdog());
  const topics = [...new Set(flags.test)].map((name) => findTopic(name, finder));
  const without = (flags.without ?? []).flatMap((it) => findPrograms(it, finder, warnings.warn));
  warnings.enforceStrictness();

  const { after = course.lessons.length, size, cost, tolerance } = flags;
  const built = buildExam(course, {
    topics,
    after,
    size,
    without,
    ...allowanceOf(cost, tolerance),
  });
  if (built.gaps.length > 0) process.exitCode = 1;
  if (flags.json) printJson(examJson(course.index, built));
  else printLines(examLines(built, topics.length, after));
}

function findTopic(name: string, finder: Finder): Topic {
  const taxa = finder.taxa(name);
  if (taxa.length > 0 || builtInDescription(name)) return { name, taxa };
  const hint = finder.suggest("taxon", name);
  throw new HerbariumError({ message: `no taxon matches "${name}"`, hint });
}

function findPrograms(pattern: string, finder: Finder, warn: Warn): number[] {
  const found = finder.programs(pattern);
  if (found.length === 0) {
    warn({ message: `no program matches "${pattern}"`, hint: finder.suggest("program", pattern) });
  }
  return found.map(({ id }) => id);
}
