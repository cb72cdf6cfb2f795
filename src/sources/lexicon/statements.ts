/** What the words of a text say of whether it sets an exercise. */
import { anyOf, fold, hasWord, lazyPattern, matcher } from "./matcher.ts";

export const asksForCode = hasWord("task");
export const introducesUsage = hasWord("usage");
export const asksToDebug = hasWord("debug");

/** For a path or a title: `sheets/week-2-exercises`, "Homework 3". */
export const mentionsExercises = hasWord("exercise", "exercises", "worksheet");

/** The same where it names several. */
export const mentionsSheet = hasWord("exercises", "worksheet");

/** Whether the name of a file is a number, perhaps after a word: `ex2_1`, `03-tides`, `week2_q1`. */
export const bearsExerciseNumber = matcher(() => {
  const word = anyOf("exercise", "exerciseBeforeNumber", "solution", "solutionInName");
  return String.raw`^\p{L}?\d|(?<!\p{L})${word}[ ._-]*\d`;
});

const side = (meaning: "student" | "teacher"): (() => RegExp) =>
  lazyPattern(
    () => String.raw`(?<!\p{L})${anyOf(meaning)}([ ._-]?${anyOf("version")})?(?!\p{L})`,
    "g",
  );
const SIDES = { student: side("student"), teacher: side("teacher") };

/** What `tides_student.py` and `tides_teacher.py` share, if a path is that of such a version. */
export function twinName(path: string, owner: keyof typeof SIDES): string | undefined {
  const shared = fold(path).replace(SIDES[owner](), "*");
  return shared === fold(path) ? undefined : shared;
}

/** The numbers in a name or a title, without their leading zeros. */
export function numbersIn(text: string): string[] {
  return (text.match(/\d+/g) ?? []).map((digits) => digits.replace(/^0+(?=\d)/, ""));
}
