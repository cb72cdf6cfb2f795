interface Covering {
  readonly covers: readonly string[];
}

/** The best first choice may force two more where a lesser one needs one, so several are tried. */
const FIRST_CHOICES = 30;

/** As many topics as possible, with as few items as were found. Earlier candidates win ties. */
export function cover<Item extends Covering>(candidates: readonly Item[], size: number): Item[] {
  const byTopics = new Map<string, Item>();
  for (const item of candidates) {
    const key = JSON.stringify(item.covers);
    if (!byTopics.has(key)) byTopics.set(key, item);
  }
  const distinct = [...byTopics.values()];
  const attempts = distinct
    .toSorted((a, b) => b.covers.length - a.covers.length)
    .slice(0, FIRST_CHOICES)
    .map((first) => withoutRedundancy(complete([first], distinct, size)));
  attempts.sort((a, b) => coveredBy(b).size - coveredBy(a).size || a.length - b.length);
  return attempts[0] ?? [];
}

function complete<Item extends Covering>(
  chosen: Item[],
  candidates: readonly Item[],
  size: number,
): Item[] {
  if (chosen.length >= size) return chosen;
  const covered = coveredBy(chosen);
  const gain = ({ covers }: Item): number => covers.filter((it) => !covered.has(it)).length;
  const best = candidates.reduce((a, b) => (gain(b) > gain(a) ? b : a));
  return gain(best) === 0 ? chosen : complete([...chosen, best], candidates, size);
}

function withoutRedundancy<Item extends Covering>(items: Item[]): Item[] {
  const { size } = coveredBy(items);
  const subsets = items.map((_, rank) => items.toSpliced(rank, 1));
  const smaller = subsets.find((subset) => coveredBy(subset).size === size);
  return smaller ? withoutRedundancy(smaller) : items;
}

export function coveredBy(items: readonly Covering[]): Set<string> {
  return new Set(items.flatMap(({ covers }) => covers));
}
