import { counted } from "../../model/counted.ts";
import { splitSection } from "../../model/file-kinds.ts";
import { solutionSign } from "../../sources/conventions/guesses/names.ts";
import { forExample, hasStatement, type Doubter } from "./doubt.ts";
import { proposeRule, type Subject } from "./propose-rule.ts";

/** Statements without a solution, beside programs that have no statement but their own comments. */
export const unjoined: Doubter = ({ programs, passedOver }) => {
  const ranks = new Map<string, number>();
  const statements: Subject[] = [
    ...programs
      .filter(({ hasCode, isScript }) => !hasCode && !isScript)
      .map(({ path, title }) => {
        const { file, section } = splitSection(path);
        const rank = (ranks.get(file) ?? 0) + 1;
        ranks.set(file, rank);
        const number = /\d+(-\d+)*/.exec(section ?? "")?.[0].replaceAll("-", ".");
        return { file, title, number: section && (number ?? String(rank)) };
      }),
    ...passedOver
      .filter(({ reason }) => reason === "no code" || reason === "notes")
      .map(({ path }) => ({ file: path })),
  ];
  const programsAlone = programs
    .filter(
      ({ hasCode, files }) =>
        hasCode && files.every(({ role }) => role !== "statement" && role !== "starter"),
    )
    .filter((it) => it.isScript || solutionSign(it.path) || !hasStatement(it))
    .map(({ path }) => splitSection(path).file);
  const solutions = [...new Set(programsAlone)].filter((file) => !ranks.has(file));

  const rule = proposeRule(statements, solutions);
  const named = solutions.filter((path) => solutionSign(path));
  const unsolved = [...ranks.values()].reduce((sum, count) => sum + count, 0);
  const areMany = Math.min(unsolved, solutions.length) >= Math.max(3, programs.length / 5);
  if (!rule && !areMany && (unsolved === 0 || named.length * 20 <= programs.length)) return [];
  const examples = forExample(named.length > 0 ? named : solutions);
  return [
    {
      message: `${counted(unsolved || statements.length, "statement")} and ${counted(solutions.length, "program")} (${examples}) were not joined`,
      hint: rule
        ? `This rule would join ${rule.count}:\nexercises:\n  - statement: ${JSON.stringify(rule.statement)}\n    solution: ${JSON.stringify(rule.solution)}`
        : 'If they belong together, say how by a rule of "exercises".',
    },
  ];
};
