import { groupBy } from "../../../model/group-by.ts";
import { solutionSign } from "../guesses/names.ts";
import { definedNames, namesAsCode } from "../guesses/unsolved.ts";
import { claimAnswers, type Join } from "./join.ts";
import { forkOf, isMirrored, nearest } from "./places.ts";

/** A file that is called a solution answers the statements that name its functions and classes. */
export const joinByFunction: Join = (statements, answers) => {
  const definitions = answers
    .filter(({ path, file }) => path === file.path && file.kind === "python")
    .filter(({ file }) => file.role === "solution" || solutionSign(file.path))
    .flatMap((answer) => definedNames(answer.file.text).map((name) => ({ name, answer })));
  const byName = groupBy(definitions, ({ name }) => name);
  return statements.flatMap((statement) => {
    const named = [...namesAsCode(statement.text)]
      .flatMap((name) => (name === "main" ? [] : (byName.get(name) ?? [])))
      .map((it) => ({ ...it, fork: forkOf(statement.file, it.answer.path) }))
      .filter(({ fork }) => isMirrored(fork));
    const [first, ...others] = nearest(named);
    if (!first || others.some(({ answer }) => answer !== first.answer)) return [];
    const why = `the statement names ${first.name}, which it defines`;
    return claimAnswers(statement, [first.answer], { evidence: "content", why });
  });
};
