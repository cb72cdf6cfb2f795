/** Finds the characters by which two texts differ. */
import { diffArrays } from "diff";

export interface Stretch {
  readonly text: string;
  readonly differs: boolean;
}

/** A number differs as a whole. */
const UNIT = /\d+(?:\.\d+)?|./gsu;
const LONGEST = 500;
/** Fewer equal characters than this, between two differences, are there by chance. */
const SHORTEST_MATCH = 3;

/** The stretches of `own`. Where it has little in common with `other`, nothing is marked. */
export function compare(own: string, other: string): Stretch[] {
  const whole = [{ text: own, differs: false }];
  if (own.length + other.length > 2 * LONGEST) return whole;
  const changes = diffArrays(own.match(UNIT) ?? [], other.match(UNIT) ?? []);
  const isChance = (text: string, rank: number): boolean =>
    rank > 0 && rank < changes.length - 1 && text.length < SHORTEST_MATCH && /^\p{L}+$/u.test(text);
  const stretches = changes.flatMap(({ value, added, removed }, rank) => {
    const text = value.join("");
    return added ? [] : { text, differs: removed || isChance(text, rank) };
  });
  const common = stretches.reduce((sum, it) => sum + (it.differs ? 0 : it.text.length), 0);
  return common * 3 < Math.min(own.length, other.length) ? whole : stretches;
}
