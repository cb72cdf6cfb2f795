import Fuse from "fuse.js";

/** The known words that a typed one may stand for, each with a likelihood from 0 to 1. */
export type Readings = ReadonlyMap<string, number>;

const LIKELIHOOD = { same: 1, start: 0.75, inflected: 0.6, part: 0.5, mistyped: 0.4 };
/** A shorter word is inside too many others, or one typo away from them. */
const SHORTEST_PART = 3;
const SHORTEST_STEM = 4;
const SHORTEST_MISTYPED = 4;
/** Exercise 123 is nothing like exercise 12. */
const NUMBER = /^\d+$/;

/** Words that hold the typed one, or that differ from it by their ending. */
export function literalReadings(typed: string, known: readonly string[]): Readings {
  if (NUMBER.test(typed)) return new Map([[typed, LIKELIHOOD.same]]);
  const ending = typed.length > 8 ? 3 : 2;
  const stem = typed.slice(0, Math.max(SHORTEST_STEM, typed.length - ending));
  // Chinese and Japanese put no space between words, and one character may be a word.
  const mayBePart = typed.length >= SHORTEST_PART || /\p{Lo}/u.test(typed);
  const readings = new Map<string, number>();
  for (const word of known) {
    if (word === typed) readings.set(word, LIKELIHOOD.same);
    else if (word.startsWith(typed)) readings.set(word, LIKELIHOOD.start);
    else if (mayBePart && word.includes(typed)) readings.set(word, LIKELIHOOD.part);
    else if (word.startsWith(stem) && word.length <= typed.length + 1) {
      readings.set(word, LIKELIHOOD.inflected);
    }
  }
  return readings;
}

/** Words that start as the typed one does, but for one slip, or two in a long word. */
export function mistypedReadings(typed: string, known: readonly string[]): Readings {
  if (typed.length < SHORTEST_MISTYPED || NUMBER.test(typed)) return new Map();
  const slips = typed.length < 8 ? 1 : 2;
  // Fuse takes microseconds for each word, and most can be ruled out for far less.
  const letters = [...new Set(typed)];
  const candidates = known.filter(
    (word) =>
      word.length >= typed.length - slips &&
      letters.filter((letter) => !word.includes(letter)).length <= slips,
  );
  const threshold = (slips + 0.5) / typed.length;
  const fuse = new Fuse(candidates, { threshold, distance: typed.length, includeScore: true });
  const readings = new Map<string, number>();
  for (const { item, score = 0 } of fuse.search(typed)) {
    const excess = Math.abs(item.length - typed.length) / (item.length + typed.length);
    readings.set(item, LIKELIHOOD.mistyped * (1 - score) * (1 - excess));
  }
  // Fuse counts two swapped letters as two slips.
  for (const swapped of swapsOf(typed)) {
    if (candidates.includes(swapped)) readings.set(swapped, LIKELIHOOD.mistyped);
  }
  return readings;
}

function swapsOf(word: string): string[] {
  return Array.from(word.slice(1), (next, index) => {
    return word.slice(0, index) + next + word.charAt(index) + word.slice(index + 2);
  });
}
