import { bareCode } from "../../../src/sources/conventions/guesses/unsolved.ts";
import type { Code } from "../read-submission.ts";
import { problemWith, spell, unreadable, type Remark, type Reviewer } from "../remarks.ts";
import type { Target } from "./target.ts";
import type { AnswerIn } from "./work/answer.ts";
import type { Piece } from "./work/read-work.ts";

export const STATUSES = ["ok", "failed", "missing", "unreadable"] as const;
export type Status = (typeof STATUSES)[number];

export interface Finding extends Omit<Remark, "kind"> {
  /** `unread` is said of a file that may hold the answer, and that was not judged. */
  readonly kind: Remark["kind"] | "unread";
  /** None for a required rule, which any of the files could obey. */
  readonly file: string | null;
}

/** How one student did on one exercise, as `--json` prints it. */
export interface Outcome {
  readonly exercise: string;
  readonly status: Status;
  /** Those that were judged. */
  readonly files: readonly string[];
  readonly findings: readonly Finding[];
}

export interface Judge {
  readonly target: Target;
  readonly answerIn: AnswerIn;
  readonly review: Reviewer;
}

/** Judges a student's files together. `sharing` gives the other exercises that a file answers. */
export async function judgeWork(
  pieces: readonly Piece[],
  sharing: (piece: Piece) => readonly Target[],
  { target, answerIn, review }: Judge,
): Promise<Outcome> {
  const unread: Finding[] = [];
  const judged: { file: string; remarks: Remark[] }[] = [];
  for (const piece of pieces) {
    const { file } = piece;
    let { problem } = piece;
    try {
      const code = problem ? undefined : await answerIn(piece, sharing(piece));
      const remarks = code ? review(code, target.expectations) : [];
      const isInvalid = remarks.some(({ kind }) => kind === "invalid");
      if (code && (isInvalid || holdsWork(code))) judged.push({ file, remarks });
    } catch (error) {
      problem = problemWith(file, error);
    }
    if (problem) unread.push({ ...unreadable(problem), kind: "unread", file });
  }

  const placed = judged.flatMap(({ file, remarks }) =>
    remarks.filter(({ kind }) => kind !== "missing").map((remark) => ({ ...remark, file })),
  );
  // What is required may stand in the code that could not be read.
  const isWhole = unread.length === 0 && placed.every(({ kind }) => kind !== "invalid");
  const lacking = isWhole ? lackedByAll(judged.map(({ remarks }) => remarks)) : [];
  const faults = [...lacking.map((remark) => ({ ...remark, file: null })), ...placed];
  return {
    exercise: target.label,
    status: statusOf(faults.length, unread.length, judged.length),
    files: judged.map(({ file }) => file),
    findings: [...faults, ...unread],
  };
}

/** A line of a function that is still to be written, as tools and teachers hand it out. */
const PLACEHOLDER = /^((async )?def .*:|pass|\.\.\.|raise NotImplemented.*|""|)$/;

/** Whether anything is left once comments, the teacher's lines and empty functions are taken out. */
function holdsWork({ code, faults = [], given }: Code): boolean {
  const own = code.split("\n").filter((_, rank) => !given?.has(rank + 1));
  const lines = bareCode(own.join("\n")).split("\n");
  return faults.length > 0 || lines.some((line) => !PLACEHOLDER.test(line.trim()));
}

function lackedByAll([first = [], ...others]: readonly (readonly Remark[])[]): Remark[] {
  const isSame = (a: Remark, b: Remark): boolean =>
    a.kind === b.kind && spell(a.rule ?? "") === spell(b.rule ?? "");
  return first.filter(
    (remark) =>
      remark.kind === "missing" && others.every((all) => all.some((it) => isSame(it, remark))),
  );
}

function statusOf(faults: number, unread: number, judged: number): Status {
  if (faults > 0) return "failed";
  if (unread > 0) return "unreadable";
  return judged > 0 ? "ok" : "missing";
}
