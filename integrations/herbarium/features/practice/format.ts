import type { ExerciseRules } from "../../../../src/model/exercise-rules.ts";
import type { Puzzle } from "../../../../src/practice/puzzle.ts";
import type { Task } from "../../../../src/practice/task.ts";
import type { Description } from "../../../../src/taxonomy/types.ts";
import type { DataFile } from "../../site/types.ts";

/** Under the prefix. Each exercise has a file there, named as its page. */
export const PRACTICE_FOLDER = "data/practice";

export interface KeyConcept extends Description {
  readonly taxon: string;
}

/** A construct that a lesson brings after that of the exercise. */
export interface LaterConcept {
  readonly taxon: string;
  readonly title: string;
  readonly lesson: number;
}

/** All that the page needs once its editor opens. It is made of what the gate has let through. */
export interface ExerciseFile extends Omit<Task, "lacks" | "wants"> {
  readonly path: string;
  /** Under which an earlier draft may be stored. */
  readonly formerPaths: readonly string[];
  readonly starter: string;
  readonly dataFiles: readonly DataFile[];
  readonly rules: ExerciseRules;
  /** Each of `rules` in words, by its JSON. */
  readonly ruleWords: Readonly<Record<string, string>>;
  /** In the order in which courses reach them. */
  readonly keyConcepts: readonly KeyConcept[];
  /** The same, as precisely as the tags of the solution allow. */
  readonly hints: readonly KeyConcept[];
  readonly puzzle: Puzzle | undefined;
  /** The exercise that follows in the course. */
  readonly next: { readonly title: string; readonly href: string } | undefined;
  readonly later: readonly LaterConcept[];
}
