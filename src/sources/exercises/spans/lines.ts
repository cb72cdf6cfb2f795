/** Settles which lines are hidden, and what students see in their place. */
import { groupBy } from "../../../model/group-by.ts";
import type { Warn } from "../../../model/problem.ts";
import type { LineClaim } from "../../conventions/claims.ts";
import type { Passage } from "../../conventions/convention.ts";
import { CONVENTIONS } from "../../conventions/index.ts";
import { mostHidden } from "../../formats/blocks.ts";
import type { CodeLine } from "../../formats/document.ts";
import { claimRegions } from "./regions.ts";

const REGIONS = CONVENTIONS.flatMap(({ regions = [] }) => regions);

/** Gives a function that writes on a line of the passages what is decided of it. */
export function resolveLines(
  passages: readonly Passage[],
  warn: Warn,
): (line: CodeLine) => CodeLine {
  const claims = [
    ...claimRegions(passages, REGIONS, warn),
    ...CONVENTIONS.flatMap((convention) => convention.claimLines?.(passages) ?? []),
  ];
  const byLine = groupBy(claims, ({ line }) => line);
  return (line) => settle(line, byLine.get(line));
}

/** The strictest claim wins, and one that leaves nothing in its place is stricter than a stub. */
function settle(line: CodeLine, claims: readonly LineClaim[] | undefined): CodeLine {
  if (!claims) return line;
  const hidden = mostHidden(line.hidden, ...claims.map((claim) => claim.hidden));
  const hasStub = line.hidden !== "always" && claims.every(({ stub }) => stub !== undefined);
  return { ...line, hidden, stub: hasStub ? claims[0]?.stub : undefined };
}

/** The lines of a script, or nothing if it has no marker. */
export function markScript(code: string, warn: Warn): CodeLine[] | undefined {
  if (!CONVENTIONS.some(({ markerSign }) => markerSign?.test(code))) return undefined;
  const lines = code
    .replace(/\n$/, "")
    .split("\n")
    .map((text, index) => ({ text, line: index + 1 }));
  return lines.map(resolveLines([{ lines, isProse: false }], warn));
}

/** The text of code as students get it while its solution is hidden. */
export function starterOf(lines: readonly CodeLine[]): string {
  const shown = lines.flatMap(({ text, python = text, hidden, stub }) =>
    hidden ? (stub ?? []) : python,
  );
  return shown.map((text) => `${text}\n`).join("");
}

/** A script with its marked lines left out. */
export function forStudents(code: string): string {
  const lines = markScript(code, () => undefined);
  return lines?.some(({ hidden }) => hidden) ? starterOf(lines) : code;
}
