import { ratingOf } from "../../../../../src/pipeline/grading.ts";
import { memoise } from "../../../site/derive.ts";
import type { Sort } from "../../../site/links/filter-state.ts";
import type { Collection } from "./collection.ts";

/** Above the position of any level. */
const UNRATED = 99;

/** Gives the ids of all programs in each order, which is only worked out once it is asked for. */
export function createSorter(
  collection: Collection,
  lang: string,
): (sort: Sort) => readonly number[] {
  const { index, order, titles } = collection;
  const positionOf = (id: number): number => ratingOf(index, id).position ?? UNRATED;
  return memoise((sort: Sort) => {
    if (sort === "course") return order;
    if (sort === "level") return order.toSorted((a, b) => positionOf(a) - positionOf(b));
    const collator = new Intl.Collator(lang, { numeric: true });
    return order.toSorted((a, b) => collator.compare(titles[a] ?? "", titles[b] ?? ""));
  });
}
