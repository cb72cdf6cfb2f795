import { BACKGROUND } from "../../taxonomy/default/weights.generated.ts";
import type { Grade } from "../../taxonomy/weights.ts";

interface Arrival {
  readonly name: string;
  readonly lesson: number;
  readonly position: number;
}

/**
 * The grades under a syllabus, given the lesson that brings each taxon. As few constructs as
 * possible move, so that their positions follow the lessons. A name is no later than its lesson.
 */
export function followSyllabus(
  grades: ReadonlyMap<string, Grade>,
  lessons: ReadonlyMap<string, number>,
): Map<string, Grade> {
  const arrivals = [...lessons]
    .flatMap(([name, lesson]) => {
      const position = grades.get(name)?.position;
      return position === undefined ? [] : { name, lesson, position };
    })
    .sort((a, b) => a.lesson - b.lesson || a.position - b.position);
  const isConstruct = ({ name }: Arrival): boolean => grades.get(name)?.weight === "construct";
  // No lesson is built around what programs use in passing, so its arrival tells nothing.
  const kept = longestInOrder(arrivals.filter((it) => isConstruct(it) && !BACKGROUND.has(it.name)));

  const moved = new Map(grades);
  for (const arrival of arrivals) {
    const { name, lesson, position } = arrival;
    // A construct that comes out of order joins the nearest that does not, in its lesson if any.
    const same = kept.filter((it) => it.lesson === lesson);
    const earliest = (same[0] ?? kept.findLast((it) => it.lesson < lesson))?.position ?? 1;
    const latest = (same.at(-1) ?? kept.find((it) => it.lesson > lesson))?.position ?? Infinity;
    const weight = isConstruct(arrival) ? "construct" : "name";
    const floor = weight === "construct" ? earliest : 1;
    moved.set(name, { weight, position: Math.min(Math.max(position, floor), latest) });
  }
  return moved;
}

/** The longest subsequence whose positions never fall. Of two as long, the one that ends earlier. */
function longestInOrder(arrivals: readonly Arrival[]): Arrival[] {
  const runs: Arrival[][] = [];
  for (const arrival of arrivals) {
    const length = runs.findLastIndex((run) => (run.at(-1)?.position ?? 0) <= arrival.position) + 1;
    runs[length] = [...(runs[length - 1] ?? []), arrival];
  }
  return runs.at(-1) ?? [];
}
