import type { Knowledge } from "../pipeline/cost.ts";
import type { IndexedProgram, IndexedTaxon, ProgramIndex } from "../pipeline/program-index.ts";

/** A lesson whose patterns have been matched. Programs and taxa are ids of an index. */
export interface Lesson {
  readonly title: string;
  readonly description: string;
  readonly studied: readonly number[];
  readonly taught: readonly number[];
  readonly assigned: readonly number[];
}

/** Lessons are numbered from 1, so that "after lesson 0" is the very beginning. */
export interface Course {
  readonly index: ProgramIndex;
  readonly lessons: readonly Lesson[];
}

/** Where a class or a student stands. */
export interface Standing {
  readonly knowledge: Knowledge;
  /** The programs that are not to be proposed, having been studied or done. */
  readonly seen: ReadonlySet<number>;
}

/** A program, and what it takes to understand it from some standing. */
export interface Step {
  readonly program: IndexedProgram;
  readonly cost: number;
  /** Its concepts that are not known, imported ones included: dearest first, then rarest first. */
  readonly missing: readonly IndexedTaxon[];
  /** Those of them that must be taught, rather than looked up. */
  readonly untaught: readonly IndexedTaxon[];
  /** What the untaught ones cost, which is what a tolerance bounds. */
  readonly untaughtCost: number;
}
