import { formatSpan } from "../../src/model/tags.ts";
import { formatProblem } from "../../src/model/problem.ts";
import { counted } from "../../src/model/counted.ts";
import type { Audit, Untaught } from "./audit.ts";
import { abridged, columns, formatCost } from "../course/print.ts";

const SPANS_SHOWN = 3;
const NAMES_SHOWN = 4;
const UNPRACTISED_SHOWN = 6;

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

function newNameLines({ newNames }: Audit, titleOf: (taxon: string) => string): string[] {
  if (newNames.length === 0) return [];
  const rows = newNames.map(({ program, lesson, concepts }, rank) => {
    const titles = concepts.map(({ taxon }) => titleOf(taxon));
    const heading = newNames[rank - 1]?.lesson === lesson ? "" : `lesson ${lesson}`;
    return [heading, program, abridged(titles, NAMES_SHOWN)];
  });
  return ["New names, which students will have to look up:", ...columns(rows, "  "), ""];
}

function unpractisedLines({ unpractised, lessons }: Audit): string[] {
  if (unpractised.length === 0) return [];
  const rows = lessons.flatMap((_, rank) => {
    const own = unpractised.filter(({ lesson }) => lesson === rank + 1);
    const shown = own
      .slice(0, UNPRACTISED_SHOWN)
      .map(({ concept, program, line }) => [concept, program ?? `"taught", line ${line}`]);
    if (own.length > shown.length) shown.push([`and ${own.length - shown.length} more in --json`]);
    return shown.map((cells, row) => [row === 0 ? `lesson ${rank + 1}` : "", ...cells]);
  });
  return ["Taught, but never practised in an assigned program:", ...columns(rows, "  "), ""];
}
