import { stringify } from "yaml";
import { ratingOf } from "../../pipeline/grading.ts";
import type { ProgramIndex } from "../../pipeline/program-index.ts";
import { type Tariff, tariffOf } from "../../pipeline/tariff.ts";
import type { CostStrategy } from "../../pipeline/types.ts";
import type { Level } from "../../taxonomy/levels.ts";
import { mainConcepts } from "../concepts.ts";
import { areRedundant, implies, isSubject } from "../grading/key-concepts.ts";
import type { Step } from "../types.ts";
import { SYLLABUS_VERSION } from "./types.ts";

const HEADING = `# A draft by "herbarium plan". The programs that a lesson assigns need nothing but
# those studied so far. Rename the lessons, move programs, then run "herbarium check".
`;

const CONCEPTS_IN_TITLE = 2;
/** What the first key concept of one program counts for in the title of its lesson. */
const VOTES = { newConstruct: 20, newName: 6, known: 1 };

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

/**
 * At most `count` parts of about the same load, each of which starts with something to teach.
 * A part that is half full rather ends than takes in the first construct of the next level.
 */
export function cutPath(index: ProgramIndex, steps: readonly Step[], count: number): Part[] {
  const novelties = steps.reduce((sum, { untaught }) => sum + untaught.length, 0);
  // Constructs are few, and many programs bring none: these make the other half of the load.
  const perProgram = index.grading ? novelties / steps.length : 0;
  const levelOf = (step?: Step): Level | undefined =>
    step && ratingOf(index, step.program.id).level;
  let left = novelties + perProgram * steps.length;
  const parts: Step[][] = [];
  let [load, share] = [0, 0];
  for (const step of steps) {
    const size = step.untaught.length + perProgram;
    const isSameLevel = levelOf(step) === levelOf(parts.at(-1)?.[0]);
    const isFull = isSameLevel ? load + size / 2 > share : load > share / 2;
    if (parts.length === 0 || (step.untaught.length > 0 && isFull && parts.length < count)) {
      [load, share] = [0, left / (count - parts.length)];
      parts.push([]);
    }
    parts.at(-1)?.push(step);
    load += size;
    left -= size;
  }
  return parts.map((part) => ({ steps: part }));
}

/** The key concepts of a lesson's programs, by how many practise each and how new it is. */
function subjectOf(index: ProgramIndex, steps: readonly Step[]): string[] {
  const missing = steps.flatMap((step) => step.missing);
  if (!index.grading) return mainConcepts(index, missing);
  const untaught = steps.flatMap((step) => step.untaught);
  const worthOf = (key: string): number => {
    const isAmong = (some: typeof missing): boolean => some.some(({ name }) => name === key);
    if (isAmong(untaught)) return VOTES.newConstruct;
    return isAmong(missing) ? VOTES.newName : VOTES.known;
  };
  const brought = untaught.map(({ name }) => name).filter(isSubject);
  const votes = new Map<string, number>();
  for (const { program } of steps) {
    ratingOf(index, program.id).keyConcepts.forEach((name, rank) => {
      // A lesson that brings classes is about classes, even if its programs are about inheritance.
      const broader = brought.filter((construct) => construct !== name && implies(name, construct));
      for (const voted of [...broader, name]) {
        votes.set(voted, (votes.get(voted) ?? 0) + worthOf(voted) / (rank + 1));
      }
    });
  }
  const ranked = [...votes].sort(([, a], [, b]) => b - a).map(([name]) => name);
  return ranked.filter((name, rank) => !ranked.slice(0, rank).some((it) => areRedundant(it, name)));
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
