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

/** By what differs, how to find the line that it comes from. */
const ORIGINS = { value: returningLine, output: printingLine, leaves: () => undefined };

interface Sides {
  readonly aspect: keyof typeof ORIGINS;
  readonly wanted: string | undefined;
  readonly given: string | undefined;
}

/** `trace` is that of the case, if it could be made. */
export function clueView(failure: Case, trace: Trace | undefined): Child[] {
  const { expected, got, error, missing, advice } = failure;
  if (missing)
    return [sentence(t(text.missing, { names: missing.map((it) => `\`${it}\``).join(", ") }))];
  const { aspect, wanted, given } = sidesOf(expected, got);
  const hasCrashed = error && (error.lines.length > 0 || wanted === undefined);
  if (hasCrashed) return [caseWords(failure), ...explainError(error)];
  const cause = advice ?? (wanted && given && kindOfDifference(wanted, given));
  const line = trace && given && ORIGINS[aspect](trace, given);
  return [
    caseWords(failure),
    advice !== "endless" && sidesWords(wanted, given),
    cause && sentence(text[cause]),
    line ? sentence(text.clueOrigin, ...lineLinks([[line, line]])) : false,
  ];
}

function sidesWords(wanted: string | undefined, given: string | undefined): Child {
  if (!wanted) return false;
  if (!given) return sentence(t(text.clueLacks, { expected: quote(wanted) }));
  return sentence(t(text.clueSides, { expected: quote(wanted, given), got: quote(given, wanted) }));
}

function caseWords({ kind, name, given }: Case): Child {
  if (name) return sentence(t(text.clueTest, { name }));
  if (given === "") return false;
  const isTyped = kind === "sample" || kind === "input";
  return sentence(
    t(isTyped ? text.clueTyped : text.clueCode, {
      given: quote(given.replaceAll("\n", isTyped ? ", " : "; ")),
    }),
  );
}

/** The two values if they differ, or else the arguments, or else the first two lines that do. */
function sidesOf(expected: Behaviour = {}, got: Behaviour = {}): Sides {
  const aspect = (["value", "leaves"] as const).find((it) => expected[it] !== got[it]);
  if (aspect) return { aspect, wanted: expected[aspect], given: got[aspect] };
  const [wanted, given] = [expected, got].map(
    ({ output, differsAt = 0 }) => output?.split("\n")[differsAt],
  );
  return { aspect: "output", wanted, given };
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
