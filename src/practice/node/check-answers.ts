/** Puts answers through the Check of an exercise's page. */
import { type Verdict, verdictOf } from "../verdict.ts";
import type { Sandbox } from "./sandbox.ts";
import type { Subject } from "./test-programs.ts";

/** As in the page, an exercise may lack modules, and Python may not come to the end of a check. */
export type AnswerVerdict =
  | Verdict
  | { readonly status: "unsupported"; readonly lacks: readonly string[] }
  | { readonly status: "failed"; readonly mishap: "runaway" | "crashed" };

export async function checkAnswer(
  { setup, checks, solution, lacks }: Subject,
  code: string,
  sandbox: Sandbox,
  limitMs: number,
): Promise<AnswerVerdict> {
  if (lacks.length > 0) return { status: "unsupported", lacks };
  if (checks.length === 0) return { status: "unchecked" };
  const result = await sandbox.run({ kind: "check", code, setup, checks, solution }, limitMs);
  if (result.kind === "checked") return verdictOf(result.cases);
  return { status: "failed", mishap: result.kind === "runaway" ? "runaway" : "crashed" };
}
