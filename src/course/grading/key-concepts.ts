import type { Grader } from "../../taxonomy/weights.ts";

const MOST = 4;

/** Tells what a program practises, given the concepts of each program of its collection. */
export function keyConceptFinder(
  collection: readonly (readonly string[])[],
  grade: Grader,
): (concepts: readonly string[]) => string[] {
  const counts = new Map<string, number>();
  for (const name of collection.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const scoreOf = (name: string): number => {
    const { weight, position = 3 } = grade(name);
    const rarity = Math.log(1 + collection.length / (counts.get(name) ?? 1));
    return (weight === "construct" ? 2 : 1) * position * rarity;
  };
  return (concepts) => concepts.toSorted((a, b) => scoreOf(b) - scoreOf(a)).slice(0, MOST);
}
