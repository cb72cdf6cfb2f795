import Fuse from "fuse.js";

const FUZZINESS = { threshold: 0.4, ignoreLocation: true, ignoreFieldNorm: true };

/** Fuse looks for a word inside each candidate, so what a candidate has in excess must cost too. */
const COST_OF_EXCESS = 0.25;

/** The candidate that a word is most likely a misspelling or a part of, if any is near enough. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.trim() === "") return undefined;
  const names = [...candidates];
  const hits = new Fuse(names, { ...FUZZINESS, includeScore: true }).search(word);
  const ranked = hits.map(({ item, score = 0 }) => {
    const excess = Math.abs(item.length - word.length) / Math.max(item.length, word.length);
    return { item, cost: score + COST_OF_EXCESS * excess };
  });
  return ranked.sort((a, b) => a.cost - b.cost)[0]?.item ?? anagramOf(word, names);
}

/** Two swapped letters are too large a share of a short word for Fuse. */
function anagramOf(word: string, names: readonly string[]): string | undefined {
  const letters = (text: string): string => Array.from(text).sort().join("");
  return names.find((name) => name.length === word.length && letters(name) === letters(word));
}

/** The hint of a problem about an unknown word. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const suggestion = closest(word, candidates);
  return suggestion === undefined ? undefined : `Did you mean "${suggestion}"?`;
}
