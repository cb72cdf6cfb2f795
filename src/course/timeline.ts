import { isMeta } from "../pipeline/cost.ts";
import { type IndexedProgram, type IndexedTaxon, pick } from "../pipeline/program-index.ts";
import { BEGINNER, impart } from "./standing.ts";
import { appraiser, unseenSteps } from "./steps.ts";
import type { Course, Lesson, Step } from "./types.ts";

/** What a lesson changes. */
export interface Milestone {
  readonly number: number;
  readonly lesson: Lesson;
  /** The concepts that were not known before it, the most used first. */
  readonly introduced: readonly IndexedTaxon[];
  readonly assigned: readonly Step[];
  /** The exercises not yet studied that cost nothing from now on, shortest first. */
  readonly unlocked: readonly Step[];
  /** The exercises that lack only a few concepts, cheapest first. */
  readonly nearly: readonly Step[];
}

const FEW_CONCEPTS = 3;

export function timeline({ index, lessons }: Course): Milestone[] {
  let standing = BEGINNER;
  let locked = index.programs;
  return lessons.map((lesson, rank) => {
    const before = standing.knowledge;
    standing = impart(index, standing, lesson);
    const { knowledge } = standing;
    const isUnknown = index.taxa.map(({ name }) => !isMeta(name) && !knowledge.has(name));
    const lacks = ({ taxa, importedTaxa }: IndexedProgram): number =>
      taxa.filter((id) => isUnknown[id]).length + importedTaxa.filter((id) => isUnknown[id]).length;
    const close = locked.filter((program) => lacks(program) <= FEW_CONCEPTS);
    const steps = unseenSteps(index, standing, close);
    locked = locked.filter((program) => lacks(program) > 0);
    return {
      number: rank + 1,
      lesson,
      introduced: index.taxa
        .filter(({ name }) => !isMeta(name) && knowledge.has(name) && !before.has(name))
        .sort((a, b) => b.programs.length - a.programs.length),
      assigned: pick(index.programs, lesson.assigned).map(appraiser(index, knowledge)),
      unlocked: steps.filter(({ cost }) => cost === 0),
      nearly: steps.filter(({ cost }) => cost > 0),
    };
  });
}
