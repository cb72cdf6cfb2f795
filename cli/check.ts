import { Command } from "commander";
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Catalogue } from "../src/catalogue/types.ts";
import { counted } from "../src/model/counted.ts";
import { formatProblem, type Problem, type Warn } from "../src/model/problem.ts";
import { auditLines } from "./check/audit-text.ts";
import { auditSyllabus } from "./check/audit.ts";
import { checkSolutions } from "./check/solutions.ts";
import { ownGradesOf } from "./course/descriptions.ts";
import { addCourseFlags, costOption, type CourseFlags, toleranceOption } from "./course/flags.ts";
import { noSyllabus, syllabusOf, taxonTitles } from "./course/open.ts";
import { printLines } from "./course/print.ts";
import { printJson } from "./shared/print-json.ts";
import { type CourseSettings, courseSettings } from "./course/settings.ts";
import { examples } from "./shared/help.ts";
import { loadCatalogue } from "./shared/load-catalogue.ts";
import { openWarnings, printable } from "./shared/warnings.ts";

interface Flags extends CourseFlags {
  readonly tolerance?: number;
}

export const check: Command = addCourseFlags(
  new Command("check")
    .description(
      "check that homework needs nothing untaught and that solutions obey their rules, and run the examples of your features",
    )
    .argument("[paths...]", "a folder of programs or its syllabus; Markdown files of features")
    .addOption(toleranceOption("the cost up to which a program passes (default: the syllabus's)"))
    .addOption(costOption("teaching, or zeno where there is a tolerance")),
)
  .addHelpText(
    "after",
    examples({
      "herbarium check exercises": "follow exercises/syllabus.yaml, unpublished exams included",
      "herbarium check exercises --cost zeno": "fail on any new taxon, however small",
      "herbarium check features.md": "only run the examples of your own features",
      "herbarium check exercises --features features.md": "do both",
    }),
  )
  .addHelpText("after", "\nThe exit code is 0 if all holds, 1 if not, and 2 for a misuse.")
  .action(run);

/** The result of one of the checks. */
interface Finding {
  readonly errors: readonly Problem[];
  readonly hasFailures: boolean;
  readonly json: object;
  readonly lines: readonly string[];
}

async function run(paths: readonly string[], flags: Flags): Promise<void> {
  const warnings = openWarnings(flags);
  const { features, settings } = sortOut(paths, flags);

  const findings: Finding[] = [];
  if (features.length > 0) findings.push(await tryFeatures(features));
  if (settings) findings.push(...(await tryCourse(settings, warnings.warn)));
  if (settings && findings.length === 0) throw noSyllabus(settings);
  const errors = findings.flatMap((finding) => finding.errors);
  const holds = errors.length === 0 && !findings.some(({ hasFailures }) => hasFailures);
  if (!holds) process.exitCode = 1;

  for (const error of errors) console.error(printable(formatProblem(error)));
  if (flags.json) {
    const ok = holds && !(flags.strict && warnings.problems.length > 0);
    const blank = {
      ok,
      features: 0,
      syllabus: null,
      rules: [],
      errors,
      warnings: warnings.problems,
    };
    printJson(Object.assign(blank, ...findings.map(({ json }) => json)));
  } else {
    const count =
      errors.length > 0 ? [`Found ${counted(errors.length, "mistake")}, shown above.`] : [];
    printLines([...findings.flatMap(({ lines }) => lines), ...count]);
  }
  warnings.enforceStrictness();
}

async function tryFeatures(files: readonly string[]): Promise<Finding> {
  const { checkFeatures } = await import("./check/features.ts");
  const { count, errors } = await checkFeatures(files);
  const lines = [`Ran the examples of ${counted(count, "feature")}.`];
  return { errors, hasFailures: false, json: { features: count }, lines };
}

/** The syllabus and the rules of the exercises, whichever the course has. */
async function tryCourse(settings: CourseSettings, warn: Warn): Promise<Finding[]> {
  const catalogue = await loadCatalogue(settings.directory, settings, warn);
  const file = syllabusOf(settings);
  const ofSyllabus = file === undefined ? [] : [trySyllabus(file, settings, catalogue, warn)];
  const { exercises, lines: verdicts } = await checkSolutions(catalogue, taxonTitles(settings));
  const { ruleFaults } = catalogue;
  if (exercises.length + ruleFaults.length === 0) return ofSyllabus;
  const errors = ruleFaults.filter((it) => !it.isPrerequisite).map((it) => it.problem);
  const notes = ruleFaults
    .filter((it) => it.isPrerequisite)
    .map(({ problem }) => ({
      ...problem,
      message: `taken for prerequisites, since ${problem.message}`,
    }));
  const lines = [...notes.map((it) => formatProblem(it)), ...verdicts];
  const hasFailures = exercises.some(({ findings }) => findings.length > 0);
  return [...ofSyllabus, { errors, hasFailures, json: { rules: exercises }, lines }];
}

function trySyllabus(
  file: string,
  settings: CourseSettings,
  catalogue: Catalogue,
  warn: Warn,
): Finding {
  const { audit, errors } = auditSyllabus(file, settings, catalogue, warn);
  const { tagSettings } = catalogue;
  const lines = auditLines(audit, taxonTitles(settings));
  if (!ownGradesOf(settings, tagSettings) && audit.untaught.length > 0) {
    const message = "this taxonomy has no weights, so every new taxon counts";
    const hint = 'Give a "weight" to some taxon in descriptions.yaml to judge by constructs only.';
    lines.splice(-1, 0, formatProblem({ file: tagSettings.taxonomy?.file, message, hint }), "");
  }
  return { errors, hasFailures: audit.untaught.length > 0, json: { syllabus: audit }, lines };
}

/** Features that are named without a folder or a syllabus are checked by themselves. */
function sortOut(
  paths: readonly string[],
  flags: Flags,
): { features: string[]; settings?: CourseSettings } {
  const isFile = (path: string, ending: RegExp): boolean =>
    ending.test(path) && !statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const named = paths.filter((path) => isFile(path, /\.(md|markdown)$/i));
  const syllabi = paths.filter((path) => isFile(path, /\.ya?ml$/i));
  const folders = paths.filter((path) => !named.includes(path) && !syllabi.includes(path));
  if (folders.length > 1 || syllabi.length > 1) check.error("error: check one course at a time");

  const syllabus = syllabi[0] ?? flags.syllabus;
  const directory = folders[0] ?? (syllabus && dirname(syllabus));
  const own = [...named, ...(flags.features ?? [])];
  if (directory === undefined && own.length > 0) return { features: unique(own) };
  const settings = courseSettings(check, directory);
  const features = unique([...(settings.features ?? []), ...named]);
  return { features, settings: { ...settings, syllabus, features } };
}

function unique(files: readonly string[]): string[] {
  return [...new Map(files.map((file) => [resolve(file), file])).values()];
}
