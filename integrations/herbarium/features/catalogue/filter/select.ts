import { combine } from "../../../../../src/pipeline/selection.ts";
import { groupBy } from "../../../../../src/model/group-by.ts";
import { type Choice, isConcept, replaces, type Sort } from "../../../site/links/filter-state.ts";
import type { Collection } from "./collection.ts";
import { createSatisfier } from "./satisfy.ts";
import { createSorter } from "./sort.ts";

export interface Selector {
  /** The ids of the programs that meet every concept, and one choice of each other field. */
  select(choices: readonly Choice[], sort?: Sort): readonly number[];
  /** Given the choices made, how many programs each further one stands for. */
  counter(choices: readonly Choice[]): (choice: Choice) => number;
}

/** `done` holds the ids of the programs that the visitor has done. */
export function createSelector(
  collection: Collection,
  done: ReadonlySet<number>,
  lang: string,
): Selector {
  const { index } = collection;
  const sorted = createSorter(collection, lang);
  const satisfy = createSatisfier(collection, done);

  const select: Selector["select"] = (choices, sort = "course") => {
    const fields = Array.from(groupBy(choices, ({ field }) => field).values(), (ofField) =>
      combine(index, ofField.map(satisfy), ofField.some(isConcept)),
    );
    const selected = combine(index, fields, true);
    return sorted(sort).filter((id) => selected[id]);
  };

  const counter: Selector["counter"] = (choices) => {
    const bases = new Map<string, readonly number[]>();
    return (choice) => {
      // A second level widens the list, so levels are counted as if none were chosen.
      const stays = choices.map((other) =>
        isConcept(choice) ? !replaces(choice, other) : other.field !== choice.field,
      );
      const base = bases.get(stays.join()) ?? select(choices.filter((_, rank) => stays[rank]));
      bases.set(stays.join(), base);
      const members = satisfy(choice);
      return base.reduce((count, id) => count + (members[id] ?? 0), 0);
    };
  };

  return { select, counter };
}
