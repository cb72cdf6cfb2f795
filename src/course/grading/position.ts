import type { Grade } from "../../taxonomy/weights.ts";

/** Where courses would put a program that has concepts of these grades. */
export function positionOf(grades: readonly Grade[]): number | undefined {
  const constructs = grades.filter(({ weight }) => weight === "construct");
  const positions = constructs.flatMap(({ position }) => position ?? []);
  return positions.length > 0 ? Math.max(...positions) : undefined;
}
