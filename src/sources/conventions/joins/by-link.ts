import { groupBy } from "../../../model/group-by.ts";
import { readingsOf } from "../../formats/includes.ts";
import { solutionSign } from "../guesses/names.ts";
import { claimAnswers, type Answer, type Join } from "./join.ts";

/** A page that links to more solutions is a list of them. */
const MOST_LINKS = 4;

/** `[Solution](a.py)`, an address of the same file on GitHub or Colab, `%load`, or an include. */
export const joinByLink: Join = (statements, answers) => {
  const byPath = groupBy(answers, ({ path }) => path.normalize());
  return statements.flatMap((statement) => {
    const linked = statement.references.flatMap(({ target, isSolution }) => {
      const [answer] = pathsOf(statement.file, target).flatMap((it) => byPath.get(it) ?? []);
      return answer && (isSolution || solutionSign(answer.path)) ? answer : [];
    });
    const distinct: Answer[] = [...new Set(linked)];
    const isList = distinct.length > (statement.path === statement.file ? 1 : MOST_LINKS);
    const why = "the statement links to it as its solution";
    return isList ? [] : claimAnswers(statement, distinct, { evidence: "link", why });
  });
};

/** An address ends with the path of the file, after those of its repository and its branch. */
function pathsOf(file: string, target: string): string[] {
  const path = decoded(target.replace(/[?#].*/, "")).normalize();
  if (!/^https?:/.test(path)) return readingsOf(file, path);
  return path.split("/").map((_, start, segments) => segments.slice(start).join("/"));
}

function decoded(target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}
