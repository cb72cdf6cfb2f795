/** Runs the solution of each exercise against its own checks. */
import type { Task } from "../task.ts";
import type { Case, Check, Job } from "../types.ts";
import { type Weakness, weaknessesIn } from "../weakness.ts";
import { type Result, Sandbox } from "./sandbox.ts";

type Outcome =
  /** `doubt` is a block that is nothing like the run, and so was not taken for a sample. */
  | { readonly status: "passed" | "unchecked"; readonly doubt?: Case | undefined }
  | { readonly status: "unsupported"; readonly lacks: readonly string[] }
  /** It opens a data file that its statement does not link to, and that a page would not have. */
  | { readonly status: "unsupported"; readonly unlinked: string }
  | { readonly status: "failed"; readonly cause: Case | "runaway" | "crashed" };

/** How a solution fares, and how well its page can check an answer. */
export type Verdict = Outcome & { readonly weaknesses?: readonly Weakness[] };

export interface Subject extends Omit<Task, "setup"> {
  readonly path: string;
  readonly setup: Job["setup"];
  /** Whether the course has a data file at this path. */
  readonly isDataFile: (path: string) => boolean;
  /** The checks of its page, if it has one. */
  readonly published?: readonly Check[] | undefined;
}

interface Limits {
  /** For each program. */
  readonly limitMs: number;
  /** How many run at once. */
  readonly jobs: number;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** The verdicts are by path, in the order of the subjects. */
export async function testPrograms(
  subjects: readonly Subject[],
  limits: Limits,
): Promise<Map<string, Verdict>> {
  const verdicts = new Map<string, Verdict>(
    subjects.map(({ path }) => [path, { status: "unchecked" }]),
  );
  const queue = subjects.values();
  const sandboxes = Array.from({ length: limits.jobs }, () => new Sandbox());
  let done = 0;
  const work = async (sandbox: Sandbox): Promise<void> => {
    for (const subject of queue) {
      verdicts.set(subject.path, await test(subject, sandbox, limits.limitMs));
      limits.onProgress?.(++done, subjects.length);
    }
  };
  try {
    await Promise.all(sandboxes.map(work));
  } finally {
    for (const sandbox of sandboxes) sandbox.close();
  }
  return verdicts;
}

async function test(subject: Subject, sandbox: Sandbox, limitMs: number): Promise<Verdict> {
  const { solution: code, setup, lacks, published } = subject;
  if (lacks.length > 0) return { status: "unsupported", lacks };
  const weaknesses = published ? weaknessesIn(published) : [];
  // Only a solution that judges in the page is asked how well it can. Test files need no help.
  const judges =
    published?.some((it) => it.kind === "runs" && it.terms) &&
    !published.some((it) => it.kind === "tests");
  const checks = subject.checks.map((it) =>
    it.kind === "runs" && !judges ? { ...it, terms: undefined } : it,
  );
  if (checks.length === 0 || code === "") return { status: "unchecked", weaknesses };
  const result = await sandbox.run({ kind: "test", code, setup, checks }, limitMs);
  const found = result.kind === "checked" ? result.weaknesses : [];
  return { ...outcomeOf(result, subject), weaknesses: [...weaknesses, ...found] };
}

function outcomeOf(result: Result, { isDataFile }: Subject): Outcome {
  if (result.kind !== "checked") {
    return { status: "failed", cause: result.kind === "runaway" ? "runaway" : "crashed" };
  }
  const cases = result.cases.filter(({ doubt }) => !doubt);
  const failures = cases.filter(({ status }) => status !== "passed");
  const unlinked = failures.map(({ error }) => error?.file).find((it) => it && isDataFile(it));
  if (unlinked) return { status: "unsupported", unlinked };
  // A test is only `unsure` after one that has not run.
  const isHalfRun = failures.some(({ status }) => status === "notRun");
  const cause = failures.find((it) => !it.error?.lacks && !(isHalfRun && it.status === "unsure"));
  if (cause) return { status: "failed", cause };
  const lacks = [...new Set(failures.flatMap(({ error }) => error?.lacks ?? []))];
  if (lacks.length > 0) return { status: "unsupported", lacks };
  if (cases.length === 0) return { status: "unchecked", doubt: result.cases.at(-1) };
  return { status: "passed", doubt: result.cases.find(({ doubt }) => doubt === "strong") };
}
