export interface Slice<Item> {
  readonly items: readonly Item[];
  /** From 1. */
  readonly number: number;
  readonly count: number;
}

/** An empty list still has one page. */
export function paginate<Item>(items: readonly Item[], size: number): Slice<Item>[] {
  const count = Math.max(1, Math.ceil(items.length / size));
  return Array.from({ length: count }, (_, index) => ({
    items: items.slice(index * size, (index + 1) * size),
    number: index + 1,
    count,
  }));
}

/** The page numbers worth a link: both ends and the neighbours. `undefined` stands for a gap. */
export function nearbyPages(number: number, count: number): (number | undefined)[] {
  const wanted = [1, number - 1, number, number + 1, count];
  const pages = [...new Set(wanted)].filter((page) => page >= 1 && page <= count);
  return pages.flatMap((page, index) => {
    const skipped = page - (pages[index - 1] ?? 0) - 1;
    if (skipped === 0) return [page];
    return [skipped === 1 ? page - 1 : undefined, page];
  });
}
