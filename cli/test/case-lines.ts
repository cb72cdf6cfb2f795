import type { Behaviour, Case, PythonError } from "../../src/practice/types.ts";

export const MISHAPS = {
  runaway: "It ran out of time. --timeout gives it more.",
  crashed: "Python crashed, as it does of a very deep recursion.",
};

/** The exceptions by which the runner itself stops a program. */
const STOPS = new Map([
  ["Flood", "too much output"],
  ["Runaway", "it does not end"],
]);

/** What was tried, what was expected and what came. `whose` is the program that ran. */
export function caseLines(
  { kind, name, start, given, expected, got, error, missing, advice }: Case,
  whose: "solution" | "answer",
): string[] {
  const isTyped = kind === "sample" || kind === "input";
  const fields = {
    run: start,
    [isTyped ? "typed" : kind]: name ?? given.replaceAll("\n", isTyped ? ", " : "\n"),
    missing: missing?.join(", "),
    expected: expected && excerpt(expected),
    got: advice === "endless" ? "(it does not end)" : got && excerpt(got),
    error: error && errorText(error, whose),
  };
  return Object.entries(fields).flatMap(([label, text]) =>
    (text ? text.split("\n") : []).map((it, rank) => (rank ? "" : `${label}:`).padEnd(10) + it),
  );
}

function errorText({ type, message, lines }: PythonError, whose: string): string {
  const cause = STOPS.get(type) ?? `${type}: ${message}`.replace(/: $/, "");
  return lines.length > 0 ? `${cause} (line ${lines.at(-1)} of the ${whose})` : cause;
}

/** Of a whole run, only the first line that differs. */
function excerpt({ output = "", value, leaves, differsAt }: Behaviour): string {
  const text = value ?? (differsAt === undefined ? output : output.split("\n")[differsAt]);
  return [text, leaves && `(and leaves ${leaves})`].filter(Boolean).join(" ") || "(nothing)";
}
