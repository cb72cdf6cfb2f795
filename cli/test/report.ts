import type { Verdict } from "../../src/practice/node/test-programs.ts";
import type { Behaviour, Case } from "../../src/practice/types.ts";

const STATUSES = ["passed", "failed", "unchecked", "unsupported"] as const;

/** Each program that has details, then the count of each status. */
export function reportLines(verdicts: ReadonlyMap<string, Verdict>): string[] {
  const lines = [...verdicts].flatMap(([path, verdict]) => {
    const details = detailsOf(verdict).map((line) => `  ${line}`);
    return details.length > 0 ? [`${path}: ${verdict.status}`, ...details, ""] : [];
  });
  const counts = STATUSES.map(
    (status) => `${[...verdicts.values()].filter((it) => it.status === status).length} ${status}`,
  );
  return [...lines, `${counts.join(", ")}.`];
}

/** Why a program fails or cannot run, or what was left unchecked. */
export function detailsOf(verdict: Verdict): string[] {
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
      ...caseLines(verdict.doubt),
    ];
  }
  if (verdict.cause === "runaway") return ["It ran out of time. --timeout gives it more."];
  if (verdict.cause === "crashed") return ["Python crashed, as it does of a very deep recursion."];
  return caseLines(verdict.cause);
}

function caseLines({ kind, name, start, given, expected, got, error }: Case): string[] {
  const line = error?.lines.at(-1);
  const cause = error?.type === "Flood" ? "too much output" : `${error?.type}: ${error?.message}`;
  const fields = {
    run: start,
    [kind === "sample" ? "typed" : kind]:
      name ?? given.replaceAll("\n", kind === "sample" ? ", " : "\n"),
    expected: expected && excerpt(expected),
    got: got && excerpt(got),
    error: error && `${cause.replace(/: $/, "")}${line ? ` (line ${line} of the solution)` : ""}`,
  };
  return Object.entries(fields).flatMap(([label, text]) =>
    (text ? text.split("\n") : []).map((it, rank) => (rank ? "" : `${label}:`).padEnd(10) + it),
  );
}

/** Of a whole run, only the first line that differs. */
function excerpt({ output = "", value, differsAt }: Behaviour): string {
  const text = value ?? (differsAt === undefined ? output : output.split("\n")[differsAt]);
  return text || "(nothing)";
}
