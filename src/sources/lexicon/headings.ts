/** What a heading, or the title of a box, says of the text under it. */
import { anyOf, fold, hasWord, matcher, type Matcher } from "./matcher.ts";
import type { Meaning } from "./meanings.ts";

/** Emoji, marks and the numbering of a section: "3.2", "II.", "b)". */
const START = String.raw`^[^\p{L}]*(?:(?:[ivx]+|[a-z])[.)][^\p{L}]+)?`;
/** The end of the title, or the mark before its own words. */
const END = String.raw`\s*(?:$|[^\p{L}\d\s'’-]|-(?!\p{L}))`;
const LETTER_NUMBER = String.raw`(?<!\p{L})(?:[ivx]+|[a-z]\d*)(?=\s*(?:$|[.:)–—-]))`;

const number = (): string =>
  String.raw`(?:(?:n[°ºo]\.?|nr\.?|№|#)\s*)?(?:\d|${anyOf("number")}(?![a-z])|${LETTER_NUMBER})`;
const lead = (): string => anyOf("beforeSolution", "solutionKind");
const only = (words: () => string): Matcher => matcher(() => String.raw`^\P{L}*${words()}\P{L}*$`);

/** "Show the solution", "Hint 2", "Solution to exercise 2". */
function introduces(meaning: Meaning): Matcher {
  const sequel = (): string =>
    String.raw`${anyOf("afterSolution")}(?!\p{L})|${anyOf("exercise")}|${anyOf("exerciseBeforeNumber")}[\s.]*\d`;
  return matcher(
    () =>
      String.raw`${START}(?:${lead()}[\s,]*){0,6}${anyOf(meaning)}(?:${END}|\s*${number()}|\s+(?:${sequel()}))`,
  );
}

const opensAsExercise = matcher(() => {
  const named = String.raw`(?:${anyOf("exerciseKind")}[ -])?${anyOf("exercise")}(?:${END}|[\s_-]*${number()})`;
  const numbered = String.raw`${anyOf("exerciseBeforeNumber")}[\s._-]*\d`;
  return `${START}(?:${named}|${numbered}|${anyOf("exerciseAroundNumber")})`;
});
const opensAsSolution = introduces("solution");
const endsAsSolution = matcher(() => String.raw`(?:\d|[:(–—-])\s*${anyOf("solution")}\W*$`);
const isRole = only(() => `(?:${anyOf("exercise")}|(?:${lead()} )?${anyOf("solution")})`);

/** Whether a title marks one exercise: "Exercise 3" or "Q1", but not "Exercises" or "Task queues". */
export const namesExercise: Matcher = (title) => opensAsExercise(title) && !namesSolution(title);

/** "Exercise", "Question 2.1" or "Exercice n° 3": one word, and at most a number. */
export const isBareExercise: Matcher = (title) =>
  /^\P{L}*\p{L}+\.?\s*(n[°ºo]\.?)?\P{L}*(?:(?<=\d)[a-z]\W*)?$/u.test(title) &&
  (namesExercise(title) || namesExerciseList(title));

/** Whether a title only says "Exercises". */
export const namesExerciseList = matcher(
  () => String.raw`${START}(?:${anyOf("exerciseKind")} )?${anyOf("exercises")}\P{L}*$`,
);

/** Whether a title that might name one exercise names a whole sheet: "Assignment 2". */
export const namesSheet = hasWord("sheet");

/** Whether a title marks a solution: "Correction", "Show the answer", "Exercise 3: solution". */
export const namesSolution: Matcher = (title) =>
  opensAsSolution(title) || (opensAsExercise(title) && endsAsSolution(title));

const closesWithSolution = matcher(() => String.raw`(?<!\p{L})${anyOf("solution")}\P{L}*$`);

/** Whether the title of a document makes it an answer key: "Week 2 solutions". */
export const namesAnswerKey: Matcher = (title) => namesSolution(title) || closesWithSolution(title);

/** Whether a title has a word for a solution anywhere, which is enough on a folded box. */
export const mentionsSolution = hasWord("solution");

export const namesHint = introduces("hint");

/** Whether a title would suit a part of any statement, and so names no exercise: "Instructions". */
export const namesAnyPart = only(() => anyOf("statement", "statementPart"));

/** Whether a title is that of a table of contents. */
export const namesContents = only(() => anyOf("contents"));

/** Whether a title only says "Task" or "Reference solution", without so much as a number. */
export const namesOnlyRole: Matcher = (title) => !/\d/.test(title) && isRole(title);

const namesStep = (ranks: string): Matcher =>
  matcher(() => String.raw`^(${ranks[0]}|${anyOf("step")} (${ranks}))\b[.):]?( |$)`);

export const namesFirstStep = namesStep("1|a|i");
export const namesSecondStep = namesStep("2|b|ii");

/** Whether the name of a box reserves it for teachers: `instructor`, `teacher-notes`. */
export const namesTeacherBox = matcher(
  () => `^${anyOf("teacher")}([-_]?${anyOf("teacherOnly")})?$`,
);

/** A title up to its number, by which "Exercise 2" repeats "Exercise 2: tides". */
export function shortName(title: string): string {
  return fold(/^\D*\d+(\.\d+)*/.exec(title)?.[0] ?? title);
}
