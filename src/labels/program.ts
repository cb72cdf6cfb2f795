import type { CleanedLines } from "./cleaned-lines.ts";
import type { Sites } from "./sites.ts";
import type { LabelStore } from "./store.ts";

/** A program in the course of being labelled. */
export interface ProgramInHand {
  readonly text: string;
  readonly lines: CleanedLines;
  readonly sites: Sites;
  readonly store: LabelStore;
}

/** Adds the labels of one feature, or of several, to a program's store. */
export type Stage = (program: ProgramInHand) => void;
