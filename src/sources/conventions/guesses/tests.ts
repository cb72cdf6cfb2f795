/** Tells a test from an exercise. This runs on every script, before any is parsed. */
import { posix } from "node:path";
import { withoutExtension } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import { isBareTestName, isCheckerName, mentionsExam } from "../../lexicon/file-names.ts";
import { fold } from "../../lexicon/matcher.ts";
import { stemOf, type TextFile } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import { CONVENTIONS } from "../index.ts";
import { looseFiles, type Guess } from "./guess.ts";
import { homeOf, isInTestFolder, isNamedTest, subjectOf } from "./names.ts";
import { importedNames, openingWords } from "./signs.ts";

const TEST_CASE = /^[ \t]*(async )?def test|^class \w+\(.*TestCase\)/m;
const ASSERTION = /^[ \t]*assert\b/m;
const RESULT = /^[ \t]+return[ \t]+\S/m;
const OWN_WORK = /^(def (?!test|main\b|_)|class (?!.*Test))/m;

export const findTests: Guess = (groups, { unlisted }) => {
  const scripts = looseFiles(groups).filter(({ kind }) => kind === "python");
  const tests = [...groupBy(scripts, ({ path }) => homeOf(path)).values()].flatMap((files) => {
    const neighbours = new Set(files.map(({ path }) => stemOf(path)));
    return files.flatMap((file) => {
      const why = whyTest(file, neighbours) ?? whyUnlisted(file, neighbours, unlisted);
      return why ? asTest(file, why) : [];
    });
  });
  // What lies among tests, such as their helpers, is no exercise either.
  const folders = new Set(
    tests.filter(({ path }) => isInTestFolder(path)).map(({ path }) => posix.dirname(path)),
  );
  const helpers = scripts.filter(({ path }) => folders.has(posix.dirname(path)));
  return [...tests, ...helpers.map((file) => asTest(file, "it lies among tests"))];
};

function asTest({ path }: TextFile, why: string): FileClaim {
  return { path, role: "test", evidence: "content", why };
}

/**
 * A name is not enough, since `test_scores.py` may average marks, and neither is a framework, since
 * an exercise may test itself. `neighbours` are names of modules.
 */
function whyTest(file: TextFile, neighbours: ReadonlySet<string>): string | undefined {
  const { path, text } = file;
  const stem = stemOf(path);
  const tool = CONVENTIONS.find(({ tests }) => tests?.names?.test(stem));
  if (tool) return `${tool.name} reads it`;
  const imports = (isWanted: (name: string) => boolean): boolean =>
    [...importedNames(file)].some((name) => name !== stem && isWanted(name));

  if (!isNamedTest(path) && !isInTestFolder(path)) {
    const checks = TEST_CASE.test(text) || (isCheckerName(stem) && ASSERTION.test(text));
    const isTest = checks && !OWN_WORK.test(text) && imports((name) => neighbours.has(name));
    return isTest ? "it only checks a module beside it" : undefined;
  }
  if (isBareTestName(stem) || text.trim() === "") return "it is named like a test";
  if (imports((name) => neighbours.has(name) || fold(name) === subjectOf(path)))
    return "it is named like a test, and imports what it checks";
  return readsLikeTest(text) ? "it is named like a test, and reads like one" : undefined;
}

/** An exercise may assert within its own function, or call it `test_prime` and return the answer. */
function readsLikeTest(text: string): boolean {
  if (CONVENTIONS.some(({ tests }) => tests?.text?.test(text))) return true;
  if (TEST_CASE.test(text)) return ASSERTION.test(text) || !RESULT.test(text);
  return ASSERTION.test(text) && (!OWN_WORK.test(text) || /^assert\b/m.test(text));
}

/**
 * `prime_test.py` may also be an exam that its name has always kept out of the site. So it takes
 * more to list it: it presents itself or asks for input, and nothing in it speaks of an exam.
 */
function whyUnlisted(
  { path, text }: TextFile,
  neighbours: ReadonlySet<string>,
  unlisted: ReadonlySet<string>,
): string | undefined {
  if (!unlisted.has(path)) return undefined;
  if (neighbours.has(subjectOf(path))) return "it is named like the test of a file beside it";
  const opening = openingWords(text);
  const isPresented = opening.trim() !== "" || /\binput\(/.test(text);
  const isExercise = isPresented && ![withoutExtension(path), opening].some(mentionsExam);
  return isExercise ? undefined : "it is named like a test, and is not plainly an exercise";
}
