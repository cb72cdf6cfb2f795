import type { Problem } from "../../model/problem.ts";
import type { ProgramLine } from "./types.ts";

/** Turns a problem about lines of a program into one about lines of its file, where they differ. */
export function locate(problem: Problem, lines: readonly ProgramLine[] | undefined): Problem {
  const { line, message, hint } = problem;
  if (line === undefined || lines === undefined) return { line, message, hint };
  const at = (number: number): ProgramLine | undefined => lines[number - 1] ?? lines.at(-1);
  const inFile = (text: string): string =>
    text.replace(/(?<=\bline )\d+/g, (number) => `${at(Number(number))?.line ?? number}`);
  const place = at(line)?.place;
  return {
    line: at(line)?.line,
    message: inFile(message) + (place ? ` (${place})` : ""),
    hint: hint && inFile(hint),
  };
}
