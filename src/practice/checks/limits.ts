/** Reads the bounds that a statement sets on numbers: "from 1 to 20", "below 3600", `n >= 2`. */
import { anyOf, fold, lazyPattern } from "../../sources/lexicon/matcher.ts";
import type { Meaning } from "../../sources/lexicon/meanings.ts";
import type { Terms } from "../terms.ts";

/** Turns a strict bound into one that may be reached. */
const MARGIN = 0.001;

const NUMBER = String.raw`(-?\d+(?:\.\d+)?)`;
const words = (...meanings: readonly Meaning[]): string =>
  String.raw`(?<!\p{L})${anyOf(...meanings)}(?!\p{L})`;
const pattern = (source: () => string): (() => RegExp) => lazyPattern(source, "g");

const range = pattern(
  () => String.raw`${words("rangeStart")}\s+${NUMBER}\s+${words("rangeEnd")}\s+${NUMBER}`,
);
const BOUNDS = [
  ["floors", 0, pattern(() => String.raw`(?:${words("atLeast")}|>=|≥)\s*${NUMBER}`)],
  ["floors", 0, pattern(() => String.raw`${NUMBER}\s*(?:<=|≤|(?:\p{L}+ )?${words("orMore")})`)],
  ["floors", MARGIN, pattern(() => String.raw`(?:${words("above")}|(?<=\p{L} ?)>)\s*${NUMBER}`)],
  ["ceilings", 0, pattern(() => String.raw`(?:${words("atMost")}|<=|≤)\s*${NUMBER}`)],
  ["ceilings", -MARGIN, pattern(() => String.raw`(?:${words("below")}|<)\s*${NUMBER}`)],
] as const;

/** Which input a bound is about is left to the examples and to the solution. */
export function limitsIn(prose: string): Pick<Terms, "floors" | "ceilings"> {
  const text = fold(prose).replaceAll(/[`*$]/g, "");
  const limits = { floors: new Array<number>(), ceilings: new Array<number>() };
  for (const [, floor, ceiling] of text.matchAll(range())) {
    const ends = [Number(floor), Number(ceiling)];
    limits.floors.push(Math.min(...ends));
    limits.ceilings.push(Math.max(...ends));
  }
  for (const [side, margin, bound] of BOUNDS) {
    for (const [, number] of text.matchAll(bound())) limits[side].push(Number(number) + margin);
  }
  return limits;
}
