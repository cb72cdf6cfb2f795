/** The words with which teachers mark, in any order and any language, what is not for students. */
import { anyOf, fold, hasWord, isWord, lazyPattern, matcher, type Matcher } from "./matcher.ts";

type Side = "begin" | "end";

/** Reads "begin solution", "Solution ends here" or "Début du corrigé", but no longer sentence. */
function sideReader(subject: () => string): (text: string) => Side | undefined {
  const pattern = lazyPattern(() => {
    const side = `(?:(${anyOf("begin")})|${anyOf("end")})`;
    const filler = `(?: ${anyOf("markerFiller")})*`;
    const named = `${filler} ${subject()}${filler}`;
    return `^(?: ${side}${named}|${named} ${side}${filler})$`;
  });
  return (text) => {
    const words = fold(text).match(/\p{L}+/gu) ?? [];
    const match = pattern().exec(` ${words.join(" ")}`);
    return match ? ((match[1] ?? match[2]) ? "begin" : "end") : undefined;
  };
}

export const sideOfSolution = sideReader(
  () => `(?:${anyOf("solutionKind")} )?${anyOf("solution")}`,
);

const sideOfNotes = sideReader(
  () => `(?:${anyOf("forTeachers")}|${anyOf("teacher")} ${anyOf("teacherOnly")})`,
);
const sideOfTeacher = sideReader(() => anyOf("teacher"));

/** "End of Teacher" may close a class of that name, so this word counts alone only in capitals. */
export const sideOfTeachersPart = (text: string): Side | undefined =>
  sideOfNotes(text) ?? (/\p{Ll}/u.test(text) ? undefined : sideOfTeacher(text));

/** Whether a key of front matter, or a hint, says that a page is not ready or not for students. */
export const isWithholdingKey = isWord("draft", "secret");

/** Whether some front matter may have such a key. */
export const mayHaveWithholdingKey = matcher(() => `${anyOf("draft", "secret")}\\W*:`);

/** Whether the name of a profile, or of a version of a course, says whom it is for. */
export const isForStudents: Matcher = isWord("student");
export const isForTeachers: Matcher = matcher(
  () => `(^|[_-])${anyOf("teacher", "solution", "solutionInName", "answerKey")}([_-]|$)`,
);

const answerWords = lazyPattern(() => {
  const key = anyOf("solution", "solutionInName", "answerKey", "teacher");
  const copy = `${anyOf("copy")}(?: \\d+)?`;
  return `(?:^| )(?:(?:${anyOf("solutionKind", "beforeAnswerKey")} )?${key}(?: ${anyOf("version")})?|${copy})(?= |$)`;
}, "g");

/** The folded words of a name, less those that make it the key or the copy of another. */
export function withoutAnswerWords(words: string): string {
  return words.replace(answerWords(), "").trim();
}

/** Whether the name of a file of data says that it holds answers. */
export const mentionsAnswers = hasWord("solution", "answerKey", "secret");
