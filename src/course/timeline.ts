import { type IndexedProgram, type IndexedTaxon, pick } from "../pipeline/program-index.ts";
import { tariffOf } from "../pipeline/tariff.ts";
import { BEGINNER, impart } from "./standing.ts";
import { appraiser, isWithinReach, unseenSteps } from "./steps.ts";
import type { Course, Lesson, Step } from "./types.ts";

/** What a lesson changes. */
export interface Milestone {
  readonly number: number;
  readonly lesson: Lesson;
  /** The concepts that were not known before it, the most used first. */
  readonly introduced: readonly IndexedTaxon[];
  readonly assigned: readonly Step[];
  /** The exercises not yet studied that need nothing untaught from now on, cheapest first. */
  readonly unlocked: readonly Step[];
  /** The exercises that lack only a few constructs, cheapest first. */
  readonly nearly: readonly Step[];
}

const FEW_CONCEPTS = 3;

export function timeline({ index, lessons }: Course): Milestone[] {
  const tariff = tariffOf(index);
  let standing = BEGINNER;
  let locked = index.programs;
  return lessons.map((lesson, rank) => {
    const before = standing.knowledge;
    standing = impart(index, standing, lesson);
    const { knowledge } = standing;
    const isUntaught = tariff.concepts.map(
      ({ name }) => tariff.isConstruct(name) && !tariff.isKnown(name, knowledge),
    );
    const lacks = (program: IndexedProgram): number =>
      tariff.needsOf(program).filter((id) => isUntaught[id]).length;
    const close = locked.filter((program) => lacks(program) <= FEW_CONCEPTS);
    const steps = unseenSteps(index, standing, close);
    locked = locked.filter((program) => lacks(program) > 0);
    return {
      number: rank + 1,
      lesson,
      introduced: tariff.concepts
        .filter(({ name }) => knowledge.has(name) && tariff.isKnown(name, knowledge))
        .filter(({ name }) => tariff.price(name, before) > 0)
        .sort((a, b) => b.programs.length - a.programs.length),
      assigned: pick(index.programs, lesson.assigned).map(appraiser(index, knowledge)),
      unlocked: steps.filter(isWithinReach),
      nearly: steps.filter((step) => !isWithinReach(step)),
    };
  });
}
