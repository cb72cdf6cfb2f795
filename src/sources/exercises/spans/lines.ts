/** Settles which lines are hidden, and what students see in their place. */
import { groupBy } from "../../../model/group-by.ts";
import type { Warn } from "../../../model/problem.ts";
import type { LineClaim } from "../../conventions/claims.ts";
import type { Context, Convention, CourseFile, Passage } from "../../conventions/convention.ts";
import { CONVENTIONS, seenBy } from "../../conventions/index.ts";
import { mostHidden } from "../../formats/blocks.ts";
import type { CodeLine } from "../../formats/document.ts";
import { claimRegions } from "./regions.ts";

/** Where a file lies, and what the tools there are told. */
export type Place = {
  readonly [Key in "path" | "settings" | "metadata"]?: Context[Key] | undefined;
};

export function contextOf(place: Place, warn: Warn, parts: Context["parts"] = []): Context {
  const { path = "", settings = [], metadata = {} } = place;
  return { path, settings, metadata, parts, warn };
}

/** Gives a function that writes on a line of the passages what is decided of it. */
export function resolveLines(
  passages: readonly Passage[],
  context: Context,
): (line: CodeLine) => CodeLine {
  const regions = [
    ...CONVENTIONS.flatMap((it) => it.regionsOf?.(seenBy(it, context)) ?? []),
    ...CONVENTIONS.flatMap((it) => it.regions ?? []),
  ];
  const claims = [
    ...claimRegions(passages, regions, context.warn),
    ...CONVENTIONS.flatMap((it) => it.claimLines?.(passages, seenBy(it, context)) ?? []),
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
export function markScript(code: string, warn: Warn, place: Place): CodeLine[] | undefined {
  const context = contextOf(place, warn);
  const mayApply = (it: Convention): boolean | undefined =>
    it.markerSign?.test(code) ||
    (it.settings?.reachScripts && seenBy(it, context).settings.length > 0);
  if (!CONVENTIONS.some(mayApply)) return undefined;
  const lines = code
    .replace(/\n$/, "")
    .split("\n")
    .map((text, index) => ({ text, line: index + 1 }));
  return lines.map(resolveLines([{ lines, isProse: false }], context));
}

/** The text of code as students get it while its solution is hidden. */
export function starterOf(lines: readonly CodeLine[]): string {
  const shown = lines.flatMap(({ text, python = text, hidden, stub }) =>
    hidden ? (stub ?? []) : python,
  );
  return shown.map((text) => `${text}\n`).join("");
}

/** A script with its marked lines left out. */
export function forStudents(file: CourseFile, warn: Warn = () => undefined): string {
  const lines = markScript(file.text, warn, file);
  return lines?.some(({ hidden }) => hidden) ? starterOf(lines) : file.text;
}
