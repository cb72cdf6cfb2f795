import type { Occurrence } from "../model/tags.ts";
import { parentOf } from "./tree.ts";

type Occurrences = readonly Occurrence[];

/**
 * An occurrence of `a/b/c` is one of `a/b` and of `a` too, and need not be told again: it cancels
 * one occurrence, at the same place, of its nearest ancestor that has any left there.
 */
export function deduplicate(taxa: ReadonlyMap<string, Occurrences>): Map<string, Occurrences> {
  const left = new Map<string, Occurrences>();
  // Sorting puts each taxon after its ancestors.
  for (const taxon of [...taxa.keys()].sort()) {
    let pending = taxa.get(taxon) ?? [];
    left.set(taxon, pending);
    for (let above = parentOf(taxon); above && pending.length > 0; above = parentOf(above)) {
      const general = left.get(above);
      if (!general?.length) continue;
      const [kept, unmatched] = cancel(sorted(general), sorted(pending));
      left.set(above, kept);
      pending = unmatched;
    }
  }
  return left;
}

function sorted(occurrences: Occurrences): Occurrences {
  return occurrences.length > 1 ? occurrences.toSorted(compare) : occurrences;
}

function compare(a: Occurrence, b: Occurrence): number {
  return a.start - b.start || a.end - b.end || a.node - b.node;
}

/** What is left of two sorted lists once their common items are paired off. */
function cancel(first: Occurrences, second: Occurrences): [Occurrences, Occurrences] {
  const onlyFirst: Occurrence[] = [];
  const onlySecond: Occurrence[] = [];
  let index = 0;
  for (const item of second) {
    let next = first[index];
    for (; next && compare(next, item) < 0; next = first[++index]) onlyFirst.push(next);
    if (next && compare(next, item) === 0) index++;
    else onlySecond.push(item);
  }
  return [onlyFirst.concat(first.slice(index)), onlySecond];
}
