import type { Problem } from "../model/problem.ts";
import type { Exercise, Source } from "./types.ts";

/**
 * Takes a source apart, or throws a `HerbariumError`. The readers of Markdown and of notebooks
 * are slow to load, and most folders need neither.
 */
export async function readExercise(source: Source): Promise<Exercise> {
  const { kind, text, companion } = source;
  switch (kind) {
    case "markdown":
      return (await import("./markdown.ts")).readMarkdownExercise(source);
    case "notebook":
      return (await import("./notebook/read.ts")).readNotebook(source);
    case "python": {
      const statement =
        companion && (await import("./markdown-statement.ts")).readMarkdownStatement(companion);
      return { code: text, fileLines: undefined, statement };
    }
  }
}

/** Turns a problem about a line of the code into one about its file. */
export function locate(problem: Problem, file: string, exercise: Exercise): Problem {
  const { line, message, hint } = problem;
  if (line === undefined) return { file, message, hint };
  const { fileLines, cellLines } = exercise;
  const place = cellLines && (cellLines[line - 1] ?? cellLines.at(-1));
  return {
    file,
    line: fileLines ? (fileLines[line - 1] ?? fileLines.at(-1)) : line,
    message: place ? `${message} (${place})` : message,
    hint,
  };
}
