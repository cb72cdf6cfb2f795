import { stringify } from "yaml";
import { ratingOf } from "../../pipeline/grading.ts";
import type { ProgramIndex } from "../../pipeline/program-index.ts";
import { type Tariff, tariffOf } from "../../pipeline/tariff.ts";
import type { CostStrategy } from "../../pipeline/types.ts";
import { mainConcepts } from "../concepts.ts";
import { groupBy } from "../group-by.ts";
import type { Step } from "../types.ts";
import { SYLLABUS_VERSION } from "./types.ts";

const HEADING = `# A draft by "herbarium plan". The programs that a lesson assigns need nothing but
# those studied so far. Rename the lessons, move programs, then run "herbarium check".
`;

const CONCEPTS_IN_TITLE = 2;

/** The steps of one lesson of a draft, and what its title starts with. */
export interface Part {
  readonly name?: string | undefined;
  readonly steps: readonly Step[];
}

export interface DraftOptions {
  readonly index: ProgramIndex;
  /** The one that priced the steps. */
  readonly strategy?: CostStrategy | undefined;
  readonly titleOf: (taxon: string) => string;
}

/** The parts of a path as a syllabus, which passes the check. */
export function draftSyllabus(parts: readonly Part[], options: DraftOptions): string {
  const { index, strategy, titleOf } = options;
  const paths = (some: readonly Step[]): string[] => some.map(({ program }) => program.path);
  const lessons = parts.map(({ name, steps }) => {
    const subject = subjectOf(index, steps).slice(0, CONCEPTS_IN_TITLE).map(titleOf).join(", ");
    const studied = essential(tariffOf(index, strategy), steps);
    return {
      title: [name, subject].filter(Boolean).join(": ") || "practice",
      studied: paths([...studied]),
      assigned: paths(steps.filter((step) => !studied.has(step))),
    };
  });
  return HEADING + stringify({ version: SYLLABUS_VERSION, lessons }, { lineWidth: 0 });
}

/** At most `count` parts that bring about as many constructs each, and that each start with one. */
export function cutPath(steps: readonly Step[], count: number): Part[] {
  let left = steps.reduce((sum, { untaught }) => sum + untaught.length, 0);
  const parts: Step[][] = [];
  let room = 0;
  for (const step of steps) {
    const size = step.untaught.length;
    if (parts.length === 0 || (size > 0 && room < size / 2 && parts.length < count)) {
      room = left / (count - parts.length);
      parts.push([]);
    }
    parts.at(-1)?.push(step);
    room -= size;
    left -= size;
  }
  return parts.map((part) => ({ steps: part }));
}

/** The key concepts of a lesson's programs: the constructs that it brings, then the most shared. */
function subjectOf(index: ProgramIndex, steps: readonly Step[]): string[] {
  const untaught = steps.flatMap((step) => step.untaught);
  if (!index.grading) return mainConcepts(index, untaught);
  const brought = new Set(untaught.map(({ name }) => name));
  const keys = steps.flatMap(({ program }) => ratingOf(index, program.id).keyConcepts);
  return Array.from(
    groupBy(keys, (name) => name),
    ([name, uses]) => ({ name, isNew: Number(brought.has(name)), uses: uses.length }),
  )
    .sort((a, b) => b.isNew - a.isNew || b.uses - a.uses)
    .map(({ name }) => name);
}

/** Enough of the programs of a lesson to teach all that it brings. The rest can be homework. */
function essential(tariff: Tariff, steps: readonly Step[]): Set<Step> {
  const brought = new Set(steps.flatMap(({ untaught }) => untaught.map(({ id }) => id)));
  const kept = new Set(steps.filter(({ untaught }) => untaught.length > 0));
  // The first is the way in, however little it holds.
  for (const step of [...kept].slice(1).reverse()) {
    const others = [...kept].filter((other) => other !== step);
    const taught = new Set(tariff.conceptsIn(others.flatMap(({ program }) => program.taxa)));
    const due = tariff.needsOf(step.program).filter((id) => brought.has(id));
    if (due.every((id) => taught.has(id))) kept.delete(step);
  }
  return kept;
}
