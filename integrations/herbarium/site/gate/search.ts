/** How many characters of each line are hashed. No line is shorter. */
const WINDOW = 16;
const BASE = 31;
const OUTGOING = Array.from({ length: WINDOW }).reduce<number>(
  (power) => Math.imul(power, BASE),
  1,
);
const FILTER_MASK = 2 ** 22 - 1;

/** Finds which of many lines a text holds, in one pass whatever their number (Rabin and Karp). */
export function createSearch(lines: Iterable<string>): (text: string) => Set<string> {
  const byHash = new Map<number, string[]>();
  // A look-up in the map for each character would take most of the time.
  const filter = new Uint8Array(FILTER_MASK + 1);
  for (const line of lines) {
    let hash = 0;
    for (let at = 0; at < WINDOW; at++) hash = (Math.imul(hash, BASE) + line.charCodeAt(at)) | 0;
    byHash.set(hash, [...(byHash.get(hash) ?? []), line]);
    filter[hash & FILTER_MASK] = 1;
  }

  return (text) => {
    const found = new Set<string>();
    let hash = 0;
    for (let end = 0; end < text.length; end++) {
      const leaving = end < WINDOW ? 0 : text.charCodeAt(end - WINDOW);
      hash = (Math.imul(hash, BASE) + text.charCodeAt(end) - Math.imul(leaving, OUTGOING)) | 0;
      if (!filter[hash & FILTER_MASK]) continue;
      for (const line of byHash.get(hash) ?? [])
        if (text.startsWith(line, end - WINDOW + 1)) found.add(line);
    }
    return found;
  };
}
