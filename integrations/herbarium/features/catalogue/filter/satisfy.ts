import { unwatched } from "../../../../../src/model/watchdog.ts";
import { ratingOf } from "../../../../../src/pipeline/grading.ts";
import { matchNames } from "../../../../../src/pipeline/match.ts";
import {
  type Selection,
  selectionOf,
  withImporters,
} from "../../../../../src/pipeline/selection.ts";
import type { Choice } from "../../../site/links/filter-state.ts";
import { type Collection, TOPICS } from "./collection.ts";
import { taxonPattern } from "./patterns.ts";
import { createTextMatcher } from "./text.ts";

/** The programs that one choice lets through. */
export type Satisfy = (choice: Choice) => Selection;

/** Concepts and topics are matched by the pipeline engine, as `include` and `exclude` match them. */
export function createSatisfier(collection: Collection, done: ReadonlySet<number>): Satisfy {
  const { index, folders, lessons } = collection;
  const matchText = createTextMatcher(collection);
  const known = new Map<string, Selection>();

  function where(test: (id: number) => boolean): Selection {
    return new Uint8Array(index.programs.length).map((_, id) => Number(test(id)));
  }

  function featuring(taxon: string): Selection {
    const pattern = taxonPattern(index, taxon);
    // It is an escaped name, so it cannot run away.
    const taxa = matchNames(pattern, "word", index.taxa, ({ name }) => name, unwatched);
    return selectionOf(
      index,
      taxa.map(({ programs }) => programs),
    );
  }

  function compute({ field, value }: Choice): Selection {
    switch (field) {
      case "q":
        return where(matchText(value));
      case "with":
        return featuring(value);
      case "without":
        return withImporters(index, featuring(value)).map((member) => 1 - member);
      case "topic":
        return featuring(TOPICS + value);
      case "level":
        return where((id) => ratingOf(index, id).level === value);
      case "folder":
        return where((id) => folders[id] === value);
      case "after":
        return where((id) => (lessons[id] || Infinity) <= Number(value));
      case "done":
        return where((id) => done.has(id) === (value === "yes"));
    }
  }

  return (choice) => {
    const key = `${choice.field}=${choice.value}`;
    const selection = known.get(key) ?? compute(choice);
    known.set(key, selection);
    return selection;
  };
}
