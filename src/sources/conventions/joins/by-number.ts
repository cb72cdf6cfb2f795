import { groupBy } from "../../../model/group-by.ts";
import { withoutRole } from "../../lexicon/file-names.ts";
import { bearsExerciseNumber, numbersIn } from "../../lexicon/statements.ts";
import { stemOf } from "../../text/files.ts";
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
    return claimAnswers(section, found, { evidence: "name", why });
  });
};

function numbersOf({ numbers, rank }: Piece): readonly string[] {
  return numbers.length > 0 ? numbers : [String(rank)];
}

function ownNumbers({ file, numbers }: Answer): readonly string[] {
  const stem = stemOf(file.path);
  // What follows the number is a title, which may have numbers of its own.
  const leading = /^\d+([._-]\d+)*/.exec(stem)?.[0];
  return numbers ?? (bearsExerciseNumber(stem) ? numbersIn(leading ?? stem) : []);
}

/** The answer has the numbers of the section, after those of its document if that has any. */
function agree(section: Piece, answer: Answer, fork: Fork): boolean {
  const above = answer.numbers ? fork.answer : fork.answer.slice(0, -1);
  const given = [...numbersIn(above.join("/")), ...ownNumbers(answer)];
  const [own, sheet] = [numbersOf(section), numbersIn(fork.statement.join("/"))];
  const readings = [own, [...sheet, ...own], [...sheet.slice(-1), ...own]];
  // A numbered sheet that lies elsewhere is not the one that a bare number means.
  const isVague = given.length === 1 && sheet.length > 0 && fork.statement.length > 1;
  return isMirrored(fork, true) && !isVague && readings.some((it) => it.join() === given.join());
}

/** Whether the path of the answer repeats the name of the document. */
function namesSheet({ statement, answer }: Fork): boolean {
  const name = withoutRole(statement.at(-1) ?? "");
  return answer.some((segment) => `${withoutRole(segment)}_`.startsWith(`${name}_`));
}
