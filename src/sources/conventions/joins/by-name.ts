import { groupBy } from "../../../model/group-by.ts";
import { pairingName } from "../../lexicon/file-names.ts";
import { numbersIn } from "../../lexicon/statements.ts";
import { nameOf } from "../guesses/names.ts";
import { claimAnswers, type Join } from "./join.ts";
import { forkOf, isMirrored, nearest } from "./places.ts";

/** `statements/tides.md` and `solutions/tides.py`, or `exercise3.md` and `sol03.py`. */
export const joinByName: Join = (statements, answers) => {
  const byName = groupBy(
    answers.filter(({ path, file }) => path === file.path),
    ({ path }) => keyOf(path),
  );
  const wholes = statements.filter(({ path, file }) => path === file);
  const pairs = wholes.flatMap((statement) =>
    (byName.get(keyOf(statement.path)) ?? [])
      .map((answer) => ({ statement, answer, fork: forkOf(statement.path, answer.path) }))
      .filter(({ fork }) => isMirrored(fork)),
  );
  const unrivalled = [...groupBy(pairs, ({ answer }) => answer).values()]
    .map(nearest)
    .filter(({ length }) => length === 1);
  return [...groupBy(unrivalled.flat(), ({ statement }) => statement)].flatMap(
    ([statement, own]) => {
      const found = nearest(own).map(({ answer }) => answer);
      return claimAnswers(statement, found, { evidence: "name", why: "their names agree" });
    },
  );
};

function keyOf(path: string): string {
  return pairingName(nameOf(path)).replace(/\d+/g, (digits) => numbersIn(digits).join());
}
