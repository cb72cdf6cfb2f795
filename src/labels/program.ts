import type { CleanedLines } from "./cleaned-lines.ts";
import type { NodeContexts } from "./node-contexts.ts";
import type { LabelStore } from "./store.ts";

/** A program in the course of being labelled. */
export interface ProgramInHand {
  readonly text: string;
  readonly lines: CleanedLines;
  readonly contexts: NodeContexts;
  readonly store: LabelStore;
}

/** Adds the labels of one feature, or of several, to a program's store. */
export type Stage = (program: ProgramInHand) => void;
