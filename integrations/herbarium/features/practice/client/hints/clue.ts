/** Says in words what a failing case tells. */
import { practice as text } from "virtual:herbarium/practice";
import type { Trace } from "../../../../../../src/practice/trace.ts";
import type { Behaviour, Case } from "../../../../../../src/practice/types.ts";
import { t } from "../../../../site/runtime.ts";
import type { Child } from "../../../../ui/element.ts";
import { sentence } from "../../../../ui/notices.ts";
import { lineLinks } from "../lines.ts";
import { partingOf } from "../marks.ts";
import { explainError } from "../messages.ts";
import { kindOfDifference } from "./difference.ts";

const LONGEST_QUOTE = 60;
/** What a long quote keeps before the place where the two sides part. */
const CONTEXT = 20;

/** `trace` is that of the case, if it could be made. */
export function clueView(failure: Case, trace: Trace | undefined): Child[] {
  const { expected, got, error, missing, advice } = failure;
  if (missing)
    return [sentence(t(text.missing, { names: missing.map((it) => `\`${it}\``).join(", ") }))];
  const [wanted, given] = sidesOf(expected, got);
  const hasCrashed = error && (error.lines.length > 0 || wanted === undefined);
  if (hasCrashed) return [subjectOf(failure), ...explainError(error)];
  const kind = wanted !== undefined && given !== undefined && kindOfDifference(wanted, given);
  const isValue = expected?.value !== got?.value;
  const line =
    trace && given !== undefined && (isValue ? returningLine(trace) : printingLine(trace, given));
  return [
    subjectOf(failure),
    wanted && given
      ? sentence(t(text.clueSides, { expected: quote(wanted, given), got: quote(given, wanted) }))
      : false,
    wanted && !given ? sentence(t(text.clueLacks, { expected: quote(wanted) })) : false,
    advice ? sentence(text[advice]) : kind && sentence(text[kind]),
    line ? sentence(text.clueOrigin, ...lineLinks([[line, line]])) : false,
  ];
}

function subjectOf({ kind, name, given }: Case): Child {
  if (name) return sentence(t(text.clueTest, { name }));
  if (given === "") return false;
  const isTyped = kind === "sample" || kind === "input";
  return sentence(
    t(isTyped ? text.clueTyped : text.clueCode, {
      given: quote(given.replaceAll("\n", isTyped ? ", " : "; ")),
    }),
  );
}

/** The two values if they differ, or else the first two lines that do. */
function sidesOf(expected: Behaviour = {}, got: Behaviour = {}): (string | undefined)[] {
  if (expected.value !== got.value) return [expected, got].map(({ value }) => value);
  return [expected, got].map(({ output, differsAt = 0 }) => output?.split("\n")[differsAt]);
}

function quote(words: string, other = ""): string {
  const start = words.length > LONGEST_QUOTE ? Math.max(0, partingOf(words, other) - CONTEXT) : 0;
  const end = start + LONGEST_QUOTE;
  const part = words.slice(start, end).replaceAll("`", "'");
  return `${start > 0 ? "…" : ""}${part}${end < words.length ? "…" : ""}`;
}

function returningLine({ moments }: Trace): number | undefined {
  const last = moments.at(-1);
  return last?.event === "return" && last.value !== "None" ? last.line : undefined;
}

/** Output shows at the step after the line that prints it. It gives nothing unless one line alone does. */
function printingLine({ moments }: Trace, printed: string): number | undefined {
  const lines = moments.flatMap(({ output }, rank) => {
    const rows = output
      .map((it) => it.text)
      .join("")
      .split("\n");
    return printed !== "" && rows.includes(printed) ? (moments[rank - 1] ?? []) : [];
  });
  const [first] = lines;
  return lines.every(({ event, line }) => event === "line" && line === first?.line)
    ? first?.line
    : undefined;
}
