import { posix } from "node:path";
import { groupBy } from "../../../model/group-by.ts";
import { withoutRole } from "../../lexicon/file-names.ts";
import { bearsExerciseNumber, mentionsExercises, numbersIn } from "../../lexicon/statements.ts";
import { parentOf, stemOf } from "../../text/files.ts";
import { solutionSign } from "../guesses/names.ts";
import type { Piece } from "../pieces.ts";
import { claimAnswers, type Answer, type Join } from "./join.ts";
import { forkOf, isMirrored, nearest, type Fork } from "./places.ts";

/** "Exercise 2.1" and `ex2_1.py`, "Exercise 1" of `week2.md` and `week2/1.py`, or an answer key. */
export const joinByNumber: Join = (statements, answers) => {
  const sections = statements.filter(({ path, file }) => path !== file);
  const byNumber = groupBy(sections, (section) => numbersOf(section).at(-1));
  const pairs = answers.flatMap((answer) => {
    const fitting = (byNumber.get(ownNumbers(answer).at(-1) ?? "") ?? [])
      .map((section) => ({ section, answer, fork: forkOf(section.file, answer.file.path) }))
      .filter(({ section, fork }) => agree(section, answer, fork));
    const named = fitting.filter(({ fork }) => namesSheet(fork));
    const [pair, rival] = nearest(named.length > 0 ? named : fitting);
    return pair && !rival ? pair : [];
  });
  return [...groupBy(pairs, ({ section }) => section)].flatMap(([section, own]) => {
    const why = `it bears the number of "${section.title}"`;
    const found = nearest(own).map(({ answer }) => answer);
    const modules = found.filter(isInNumberedFolder);
    if (modules.length < 2) return claimAnswers(section, found, { evidence: "name", why });
    // The files of one folder make one solution, whose program is the one that the statement names.
    const named = modules.filter(({ path }) => section.text.includes(posix.basename(path)));
    const others = modules
      .filter((it) => it !== named[0])
      .map(({ path }) => ({ path, role: "support" as const }));
    return claimAnswers(section, named.slice(0, 1), { evidence: "name", why }).map((it) => ({
      ...it,
      others,
    }));
  });
};

function numbersOf({ numbers, rank }: Piece): readonly string[] {
  return numbers.length > 0 ? numbers : [String(rank)];
}

function isInNumberedFolder({ file: { path }, numbers }: Answer): boolean {
  return !numbers && !bearsExerciseNumber(stemOf(path)) && bearsExerciseNumber(parentOf(path));
}

function ownNumbers(answer: Answer): readonly string[] {
  const { file, numbers } = answer;
  const stem = isInNumberedFolder(answer) ? parentOf(file.path) : stemOf(file.path);
  // What follows the number is a title, which may have numbers of its own.
  const leading = /^\d+([._-]\d+)*/.exec(stem)?.[0];
  return numbers ?? (bearsExerciseNumber(stem) ? numbersIn(leading ?? stem) : []);
}

/** The answer has the numbers of the section, after those of its document if that has any. */
function agree(section: Piece, answer: Answer, fork: Fork): boolean {
  const above = answer.numbers
    ? fork.answer
    : fork.answer.slice(0, isInNumberedFolder(answer) ? -2 : -1);
  const given = [...numbersIn(above.join("/")), ...ownNumbers(answer)];
  const [own, sheet] = [numbersOf(section), numbersIn(fork.statement.join("/"))];
  const readings = [own, [...sheet, ...own], [...sheet.slice(-1), ...own]];
  // A numbered sheet that lies elsewhere is not the one that a bare number means.
  const isVague = given.length === 1 && sheet.length > 0 && fork.statement.length > 1;
  // Chapters are numbered folders too.
  const isChapter =
    isInNumberedFolder(answer) && (fork.answer.length < 2 || !isSaid(answer.file.path));
  return (
    isMirrored(fork, true) &&
    !isChapter &&
    !isVague &&
    readings.some((it) => it.join() === given.join())
  );
}

function isSaid(path: string): boolean {
  return (
    solutionSign(path) !== undefined ||
    mentionsExercises(parentOf(path)) ||
    /^\D{1,3}\d/.test(parentOf(path))
  );
}

/** Whether the path of the answer repeats the name of the document. */
function namesSheet({ statement, answer }: Fork): boolean {
  const name = withoutRole(statement.at(-1) ?? "");
  return answer.some((segment) => `${withoutRole(segment)}_`.startsWith(`${name}_`));
}
