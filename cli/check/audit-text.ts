import { formatSpan } from "../../src/model/tags.ts";
import { formatProblem } from "../../src/model/problem.ts";
import { counted } from "../../src/model/counted.ts";
import { groupBy } from "../../src/model/group-by.ts";
import type { Audit, Untaught } from "./audit.ts";
import { abridged, columns, formatCost } from "../course/print.ts";

const SPANS_SHOWN = 3;
const NAMES_SHOWN = 4;

/** What is only worth knowing comes first, so that failures are what stays on the screen. */
export function auditLines(audit: Audit, titleOf: (taxon: string) => string): string[] {
  const { untaught, tolerated, assigned, lessons } = audit;
  const total = `${counted(assigned, "assigned program")} in ${counted(lessons.length, "lesson")}`;
  const verdict = untaught.length === 0 ? "none fails" : `${untaught.length} failed`;
  const lenient = tolerated.length > 0 ? `, ${tolerated.length} within the tolerance` : "";
  return [
    ...unpractisedLines(audit),
    ...newNameLines(audit, titleOf),
    ...untaught.flatMap((failure) => failureLines(failure, audit, titleOf)),
    `Checked ${total}: ${verdict}${lenient}.`,
  ];
}

function failureLines(
  { program, lesson, line, cost, tolerance, strategy, concepts }: Untaught,
  { file, lessons }: Audit,
  titleOf: (taxon: string) => string,
): string[] {
  const isWeighted = strategy === "teaching";
  const needs = `needs ${counted(concepts.length, isWeighted ? "construct" : "concept")}`;
  const costs = isWeighted ? "" : ` (cost ${formatCost(cost)}, tolerance ${tolerance})`;
  const message = `${program}, assigned in lesson ${lesson}, ${needs} not yet taught${costs}`;
  const details = concepts.flatMap(({ taxon, file, lines, lesson }) => {
    const spans = abridged(lines.map(formatSpan), SPANS_SHOWN);
    const origin = lesson
      ? `comes in lesson ${lesson}, "${lessons[lesson - 1]}"`
      : "is in no lesson";
    return [`  ${taxon} (${titleOf(taxon)})`, `    at ${file}:${spans}; it ${origin}`];
  });
  const ready = Math.max(...concepts.map(({ lesson }) => lesson ?? Infinity));
  const teach = `add what it needs to "taught" in lesson ${lesson}`;
  const waiver = isWeighted ? "Study a program that has it" : "Raise the tolerance";
  const hint = ready < Infinity ? `Assign it in lesson ${ready} or later` : waiver;
  return [formatProblem({ file, line, message }), ...details, `  ${hint}, or ${teach}.`, ""];
}

/** Each name once, under the first lesson whose homework uses it. */
function newNameLines({ newNames }: Audit, titleOf: (taxon: string) => string): string[] {
  const uses = newNames.flatMap(({ lesson, concepts }) =>
    concepts.map(({ taxon }) => ({ lesson, name: titleOf(taxon) })),
  );
  const firsts = [...groupBy(uses, ({ name }) => name).values()].flatMap((it) => it.slice(0, 1));
  return byLesson("New names, which students will have to look up", firsts);
}

function unpractisedLines({ unpractised }: Audit): string[] {
  const named = unpractised.map(({ lesson, concept }) => ({ lesson, name: concept }));
  return byLesson("Taught, but never practised in an assigned program", named);
}

/** One row for each lesson, however much there is to list. */
function byLesson(heading: string, items: readonly { lesson: number; name: string }[]): string[] {
  if (items.length === 0) return [];
  const rows = Array.from(
    groupBy(items, ({ lesson }) => lesson),
    ([lesson, some]) => [
      `lesson ${lesson}`,
      abridged(
        some.map(({ name }) => name),
        NAMES_SHOWN,
      ),
    ],
  );
  return [`${heading} (--json says where):`, ...columns(rows, "  "), ""];
}
