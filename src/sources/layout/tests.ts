/** Tells a test from an exercise. These run on every script, before any is parsed. */
import { withoutExtension } from "../../model/file-kinds.ts";
import type { TextFile } from "../types.ts";
import { isInTestFolder, isNamedTest, stemOf, subjectOf } from "./names.ts";
import { importedNames } from "./signs.ts";

const FRAMEWORK = /^[ \t]*(import|from)[ \t]+(pytest|unittest|nose|hypothesis|check50)\b/m;
const TEST_CASE = /^[ \t]*(async )?def test|^class \w+\(.*TestCase\)/m;
const OTTER_TEST = /^OK_FORMAT\b|^test = \{/m;
const ASSERTION = /^[ \t]*assert\b/m;
const RESULT = /^[ \t]+return[ \t]+\S/m;
const OWN_WORK = /^(def (?!test|main\b|_)|class (?!.*Test))/m;

const CHECKER_NAME = /^(checks?|checker|verif(y|ier|ication)|validate|grade)([_-]|$)/i;

const OPENING_WORDS = /^\s*(?:#.*\s*)*(?:[ru]?("""|''')[^]*?\1)?/;
const EXAM =
  /(?<![a-z])(exam(s|en|e|ination)?|quiz|final|mid_?term|mock|class|unit|term|graded|marks|points|minutes|contr[oô]le|partiel|klausur|prova|prueba)(?![a-z])|\d[_-]?tests?$/i;

/**
 * Whether a file checks other code. A name is not enough, since `test_scores.py` may average marks,
 * and neither is a framework, since an exercise may test itself. `neighbours` are names of modules.
 */
export function isTest(file: TextFile, neighbours: ReadonlySet<string>): boolean {
  const { path, text } = file;
  const stem = stemOf(path);
  // Its fixtures are part of the tests beside it.
  if (stem === "conftest") return true;
  const imports = (isWanted: (name: string) => boolean): boolean =>
    [...importedNames(file)].some((name) => name !== stem && isWanted(name));

  if (!isNamedTest(path) && !isInTestFolder(path)) {
    const checks = TEST_CASE.test(text) || (CHECKER_NAME.test(stem) && ASSERTION.test(text));
    return checks && !OWN_WORK.test(text) && imports((name) => neighbours.has(name));
  }
  if (/^tests?$/i.test(stem) || text.trim() === "") return true;
  if (imports((name) => neighbours.has(name) || name.toLowerCase() === subjectOf(path)))
    return true;
  return readsLikeTest(text);
}

/** An exercise may assert within its own function, or call it `test_prime` and return the answer. */
function readsLikeTest(text: string): boolean {
  if (FRAMEWORK.test(text) || OTTER_TEST.test(text)) return true;
  if (TEST_CASE.test(text)) return ASSERTION.test(text) || !RESULT.test(text);
  return ASSERTION.test(text) && (!OWN_WORK.test(text) || /^assert\b/m.test(text));
}

/**
 * `prime_test.py` may also be an exam that its name has always kept out of the site. So it takes
 * more to list it: it presents itself or asks for input, and nothing in it speaks of an exam.
 */
export function isPlainlyExercise({ path, text }: TextFile): boolean {
  const opening = OPENING_WORDS.exec(text)?.[0].replace(/^#(!|.*coding[:=]).*/gm, "") ?? "";
  const isPresented = opening.trim() !== "" || /\binput\(/.test(text);
  return isPresented && !EXAM.test(withoutExtension(path)) && !EXAM.test(opening);
}
