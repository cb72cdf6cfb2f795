import type { ProgramInHand } from "../program.ts";
import { refineCalls } from "./calls.ts";
import { refineOperations } from "./operations.ts";

/**
 * Repeats some of Paroxython's labels with what inference adds to them. Working from the labels,
 * not from the tree, is what leaves hints the last word.
 */
export function refineLabels({ store }: ProgramInHand): void {
  refineCalls(store);
  refineOperations(store);
}
