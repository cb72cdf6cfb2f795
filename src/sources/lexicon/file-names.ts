/** What the name of a file, less its extension, or that of a folder says of its role. */
import { anyOf, fold, hasWord, isWord, lazyPattern, matcher, type Matcher } from "./matcher.ts";
import type { Meaning } from "./meanings.ts";

const SOLUTION: readonly Meaning[] = ["solution", "solutionInName"];

/** A word that stands first or last in a longer name. */
function affix(...meanings: readonly Meaning[]): () => RegExp {
  const words = (): string => anyOf(...meanings);
  return lazyPattern(() => String.raw`^${words()}[ ._-]+(?=.)|(?<=.)[ ._-]+\(?${words()}\)?$`);
}

const solutionAffix = affix(...SOLUTION);
const starterAffix = affix("starter");
const testAffix = lazyPattern(() => `^${anyOf("test")}[_.-]|[_.-]${anyOf("test")}$`);
const roleBeforeNumber = lazyPattern(() => {
  const exercise = anyOf("exercise", "exercises", "exerciseBeforeNumber");
  return String.raw`^${exercise}(_|(?=\d))|^${anyOf(...SOLUTION)}(?=\d)|_${anyOf("exercise", "exercises")}$`;
});

/** `solution`, `model_answer`, `solution.hide` */
export const isSolutionName = matcher(
  () => `^(${anyOf("solutionKind")}[_-]?)?${anyOf(...SOLUTION)}([.]${anyOf("solutionInName")})?$`,
);

/** `area_solution` */
export const hasSolutionAffix: Matcher = (name) => solutionAffix().test(fold(name));

/** `solution2`, `solution3_with_map` */
export const isNumberedSolutionName = matcher(() => String.raw`^${anyOf(...SOLUTION)}[ _-]?\d`);

export const isStarterName = isWord("starter", "starters");
export const hasStarterAffix: Matcher = (name) => starterAffix().test(fold(name));

export const isMainName = matcher(() => `^(__main__|${anyOf("main")})$`);
export const isHelperName = isWord("helper");
export const isDocumentationName = isWord("documentation");
export const isSourcesName = isWord("sources");

export const isBareTestName = isWord("test");
export const isTestFolderName = isWord("test", "testFolder");
const hasTestWord = matcher(
  () => String.raw`^${anyOf("test")}([_.-]|\d|$)|[_.-]${anyOf("test")}([_.-]data)?$`,
);
export const isTestName: Matcher = (name) => hasTestWord(name) || /^Test[A-Z]/.test(name);
export const isCheckerName = matcher(() => `^${anyOf("checker")}([_-]|$)`);
export const isGraderName = matcher(() => `^_*(auto)?${anyOf("grader")}$`);

export const isStatementName = isWord("statement", "exercise");
export const isStatementFolderName = isWord("statement");
export const isReadmeName = isWord("readme");
export const isIntroductionName = isWord("introduction");
export const isAppendixName = matcher(() => `^${anyOf("statement")}[.]append$`);
export const isHintsName = matcher(() => String.raw`^${anyOf("hint")}\d*$`);
export const isNotesName = isWord("notes", "solution");

/** `README.es`, `instructions_fr` */
export const isTranslationName = matcher(
  () => `^(readme|instructions)[._-][a-z]{2}([_-][a-z]{2,4})?$`,
);

export const mentionsSitePage = hasWord("sitePage", "teacher");
export const mentionsSecret = hasWord("secret");
/** `hidden`, `tests_private` */
export const isSecretFolderName = matcher(
  () => `^[_.]?(${anyOf("test")}[ _-]?)?${anyOf("secret")}([ _-]?${anyOf("test")})?$`,
);
const hasExamWord = hasWord("exam");
const isNumberedTest = matcher(() => String.raw`\d[_-]?${anyOf("test")}$`);
export const mentionsExam: Matcher = (text) => hasExamWord(text) || isNumberedTest(text);

/** Whether many exercises bear this name, so that it needs its folder to mean anything. */
export const isCommonName = isWord(...SOLUTION, "main", "anyProgram", "readme", "starter");

/** `3`, `ex 3b`, `solution 2` */
export const isNumberedName = matcher(
  () => String.raw`^${anyOf(...SOLUTION, "exercise", "exerciseBeforeNumber", "step")}? ?\d+[a-z]?$`,
);

/** What `area`, `area_solution` and `test_area` share. */
export function withoutRole(name: string): string {
  return fold(name.replace(/^Test(?=[A-Z])/, ""))
    .replace(solutionAffix(), "")
    .replace(starterAffix(), "")
    .replace(testAffix(), "")
    .replace(/[ _.-]+/g, "_");
}

/** What `exercise_3` and `solution3` share, as `area` and `area_solution` do. */
export function pairingName(name: string): string {
  const subject = withoutRole(name);
  return subject.replace(roleBeforeNumber(), "") || subject;
}

const mentionsGenerator = hasWord("generator");
const mentionsTests = matcher(() => anyOf("test"));
/** `gen_tests`, `testcase_generator` */
export const isGeneratorName: Matcher = (name) => mentionsGenerator(name) && mentionsTests(name);

/** Whether a folder only sorts the files of a course by their role: `exercises`, `code`. */
export const isSortingName = isWord(
  ...([
    "exercise",
    "exercises",
    "worksheet",
    "statement",
    "sources",
    "anyProgram",
    "teacher",
  ] as const),
);
