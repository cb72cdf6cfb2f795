/** Something wrong with a user's input. The build, the command line and the browser print it alike. */
export interface Problem {
  readonly file?: string | undefined;
  /** A line of the file as its author wrote it, from 1. */
  readonly line?: number | undefined;
  /** The cause, in lower case and without a final stop. */
  readonly message: string;
  /** The fix, as a sentence. */
  readonly hint?: string | undefined;
}

/** Where warnings go: problems that do not stop the work. */
export type Warn = (problem: Problem) => void;

/** A problem that stops the work. It is shown without a stack trace. */
export class HerbariumError extends Error {
  override readonly name = "HerbariumError";
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(formatProblem(problem));
    this.problem = problem;
  }
}

/** `pipe.py:7: the cause`, then the fix on an indented line. */
export function formatProblem({ file, line, message, hint }: Problem): string {
  const place = formatPlace(file, line);
  return `${place && `${place}: `}${message}${hint ? `\n  ${hint}` : ""}`;
}

function formatPlace(file: string | undefined, line: number | undefined): string {
  if (line === undefined) return file ?? "";
  return file === undefined ? `line ${line}` : `${file}:${line}`;
}

/** The text of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
