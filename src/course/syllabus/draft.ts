import { stringify } from "yaml";
import { mainConcepts } from "../concepts.ts";
import type { Step } from "../types.ts";
import { SYLLABUS_VERSION } from "./types.ts";

const HEADING = `# A draft by "herbarium plan". The programs that a lesson assigns need nothing but
# those studied so far. Rename the lessons, move programs, then run "herbarium check".
`;

const CONCEPTS_IN_TITLE = 2;

/** A path as a syllabus of at most `count` lessons, which passes the check. */
export function draftSyllabus(
  steps: readonly Step[],
  count: number,
  titleOf: (taxon: string) => string,
): string {
  const paths = (some: readonly Step[]): string[] => some.map(({ program }) => program.path);
  const nameOf = (part: readonly Step[]): string => {
    const concepts = mainConcepts(part.flatMap(({ missing }) => missing));
    return concepts.slice(0, CONCEPTS_IN_TITLE).map(titleOf).join(", ") || "practice";
  };
  const lessons = cut(steps, count).map((part) => {
    const studied = essential(part);
    const assigned = part.filter((step) => !studied.has(step));
    return { title: nameOf(part), studied: paths([...studied]), assigned: paths(assigned) };
  });
  return HEADING + stringify({ version: SYLLABUS_VERSION, lessons }, { lineWidth: 0 });
}

/** Parts that bring about as many new concepts each, and that each start with something new. */
function cut(steps: readonly Step[], count: number): Step[][] {
  let left = steps.reduce((sum, { missing }) => sum + missing.length, 0);
  const parts: Step[][] = [];
  let room = 0;
  for (const step of steps) {
    const size = step.missing.length;
    if (parts.length === 0 || (size > 0 && room < size / 2 && parts.length < count)) {
      room = left / (count - parts.length);
      parts.push([]);
    }
    parts.at(-1)?.push(step);
    room -= size;
    left -= size;
  }
  return parts;
}

/** Enough of the programs of a part to bring all that it brings. The rest can be homework. */
function essential(part: readonly Step[]): Set<Step> {
  const brought = new Set(part.flatMap(({ missing }) => missing.map(({ id }) => id)));
  const kept = new Set(part.filter(({ cost }) => cost > 0));
  // The first is the way in, however little it holds.
  for (const step of [...kept].slice(1).reverse()) {
    const others = [...kept].filter((other) => other !== step);
    const { taxa, importedTaxa } = step.program;
    const due = [...taxa, ...importedTaxa].filter((id) => brought.has(id));
    if (due.every((id) => others.some(({ program }) => program.taxa.includes(id))))
      kept.delete(step);
  }
  return kept;
}
