import { type Level, LEVELS } from "../../taxonomy/levels.ts";
import type { Grade } from "../../taxonomy/weights.ts";

/** How many of a program's latest concepts decide its level, and its place within the level. */
const FOR_LEVEL = 3;
const FOR_ORDER = 5;

/**
 * Where courses would put a program that has concepts of these grades. Its level is that of its
 * latest construct, unless its latest concepts, names included, are later still on average.
 */
export function placeProgram(grades: readonly Grade[], stated?: Level): number | undefined {
  const all = latestFirst(grades);
  if (all.length === 0 && !stated) return undefined;
  const [construct = 1] = latestFirst(grades.filter(({ weight }) => weight === "construct"));
  const reach = Math.max(construct, meanOfFirst(FOR_LEVEL, all));
  const level = stated ? LEVELS.indexOf(stated) + 1 : Math.floor(reach);
  const order = (reach + meanOfFirst(FOR_ORDER, all)) / 2;
  return (1000 * level + Math.floor((1000 * (order - 1)) / LEVELS.length)) / 1000;
}

function latestFirst(grades: readonly Grade[]): number[] {
  return grades.flatMap(({ position }) => position ?? []).sort((a, b) => b - a);
}

/** The concepts that a small program lacks count as the earliest there are. */
function meanOfFirst(count: number, positions: readonly number[]): number {
  return 1 + positions.slice(0, count).reduce((sum, position) => sum + position - 1, 0) / count;
}
