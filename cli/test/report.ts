import { counted } from "../../src/model/counted.ts";
import type { Verdict } from "../../src/practice/node/test-programs.ts";
import type { Weakness } from "../../src/practice/weakness.ts";
import { caseLines, MISHAPS } from "./case-lines.ts";

export interface Report {
  readonly hasFailure: boolean;
  readonly json: object;
  readonly lines: readonly string[];
}

const STATUSES = ["passed", "failed", "unchecked", "unsupported"] as const;

/** Each program that has details or a weak check, then the count of each status. */
export function programsReport(verdicts: ReadonlyMap<string, Verdict>): Report {
  const programs = Array.from(verdicts, ([program, verdict]) => ({
    program,
    status: verdict.status,
    details: detailsOf(verdict).join("\n") || undefined,
    weaknesses: verdict.weaknesses?.length ? verdict.weaknesses.map(adviceOn) : undefined,
  }));
  const lines = programs.flatMap(({ program, status, details, weaknesses = [] }) => {
    const notes = [...(details?.split("\n") ?? []), ...weaknesses].map((line) => `  ${line}`);
    return notes.length > 0 ? [`${program}: ${status}`, ...notes, ""] : [];
  });
  const counts = STATUSES.map(
    (status) => `${programs.filter((it) => it.status === status).length} ${status}`,
  );
  const weak = programs.filter(({ weaknesses }) => weaknesses).length;
  const note = weak > 0 ? ` A weak check or none in ${counted(weak, "exercise")}.` : "";
  return {
    hasFailure: programs.some(({ status }) => status === "failed"),
    json: { programs },
    lines: [...lines, `${counts.join(", ")}.${note}`],
  };
}

function adviceOn({ kind, detail }: Weakness): string {
  switch (kind) {
    case "wording":
      return `Weak check: the statement does not show "${detail}", so other words may get "unsure". Quote it, or add a sample.`;
    case "constant":
      return `Weak check: the statement does not give ${detail}, so a wrong answer gets "unsure". Give it, or add a sample.`;
    case "noInputs":
      return `Weak check: no input can be invented for ${detail || "the program"}. Add ${detail ? "calls with plain values, or tests" : "a sample"}.`;
    case "fewExamples":
      return `Weak check: only ${counted(Number(detail), "example")} can judge an answer. Add more or a test file, or publish the solution.`;
    case "noCheck":
      return "No check: add a sample, a doctest or a test file, or publish a solution that prints, or whose function the statement names.";
  }
}

/** Why a program fails or cannot run, or what was left unchecked. */
function detailsOf(verdict: Verdict): string[] {
  if ("unlinked" in verdict) {
    return [
      `It opens ${verdict.unlinked}. Link to that file from the statement, so that it comes with the exercise.`,
    ];
  }
  if (verdict.status === "unsupported") return [`It needs ${verdict.lacks.join(", ")}.`];
  if (verdict.status !== "failed") {
    if (!verdict.doubt) return [];
    return [
      "A block is nothing like the run, and was not taken for a sample.",
      ...caseLines(verdict.doubt, "solution"),
    ];
  }
  const { cause } = verdict;
  return typeof cause === "string" ? [MISHAPS[cause]] : caseLines(cause, "solution");
}
