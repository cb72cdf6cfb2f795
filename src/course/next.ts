import { positionOf } from "../pipeline/grading.ts";
import { pick } from "../pipeline/program-index.ts";
import { standingAfter } from "./standing.ts";
import { appraiser, isWithinReach, unseenSteps } from "./steps.ts";
import type { Course, Step } from "./types.ts";

/** What a student could do next. No program is in two lists. */
export interface Suggestions {
  /** Assigned in the lessons given so far and not done, in the order of the course. */
  readonly homework: readonly Step[];
  /** With no new construct: first those that use again the rarest concepts of the last program done. */
  readonly practice: readonly Step[];
  /** The others: those with the fewest new constructs first, then the earliest. */
  readonly discovery: readonly Step[];
}

/** `done` is in the order in which the programs were done. */
export function suggestNext(course: Course, after: number, done: readonly number[]): Suggestions {
  const { index, lessons } = course;
  const standing = standingAfter(course, after, done);
  const finished = new Set(done);
  const assigned = new Set(lessons.slice(0, after).flatMap((lesson) => lesson.assigned));
  const others = unseenSteps(index, standing).filter(({ program }) => !assigned.has(program.id));

  const recent = new Set(index.programs[done.at(-1) ?? -1]?.taxa);
  const kinship = ({ program }: Step): number =>
    pick(index.taxa, program.taxa)
      .filter(({ id }) => recent.has(id))
      .reduce((sum, { programs }) => sum + 1 / programs.length, 0);
  const position = ({ program }: Step): number => positionOf(index, program.id);

  return {
    homework: pick(index.programs, assigned)
      .filter(({ id }) => !finished.has(id))
      .map(appraiser(index, standing.knowledge)),
    practice: others
      .filter(isWithinReach)
      .map((step) => ({ step, kinship: kinship(step) }))
      .sort((a, b) => b.kinship - a.kinship)
      .map(({ step }) => step),
    discovery: others
      .filter((step) => !isWithinReach(step))
      .sort((a, b) => a.untaughtCost - b.untaughtCost || position(a) - position(b)),
  };
}
