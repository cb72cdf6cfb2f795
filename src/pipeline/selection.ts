import type { ProgramIndex } from "./program-index.ts";

/** A set of programs: 1 at the id of each member, else 0. */
export type Selection = Uint8Array;

export function selectionOf(index: ProgramIndex, groups: Iterable<readonly number[]>): Selection {
  const selection = new Uint8Array(index.programs.length);
  for (const group of groups) for (const id of group) selection[id] = 1;
  return selection;
}

/** The programs that are in all the selections, or in any of them. */
export function combine(index: ProgramIndex, selections: Selection[], all: boolean): Selection {
  const decisive = all ? 0 : 1;
  const combined = new Uint8Array(index.programs.length).fill(1 - decisive);
  for (const selection of selections) {
    for (let id = selection.indexOf(decisive); id >= 0; id = selection.indexOf(decisive, id + 1)) {
      combined[id] = decisive;
    }
  }
  return combined;
}

/** Adds the programs that import a member, directly or not. */
export function withImporters(index: ProgramIndex, selection: Selection): Selection {
  const extended = selection.slice();
  for (const { id, importations } of index.programs) {
    if (importations.some((other) => selection[other])) extended[id] = 1;
  }
  return extended;
}
