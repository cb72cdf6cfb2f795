import type { Grade } from "../../taxonomy/weights.ts";

/** Deals the positions of some concepts out again, in the order in which they arrive. */
export function dealPositions(
  arrivals: ReadonlyMap<string, number>,
  positionOf: (concept: string) => number | undefined,
): Map<string, number> {
  const placed = [...arrivals].flatMap(([name, arrival]) => {
    const position = positionOf(name);
    return position === undefined ? [] : { name, arrival, position };
  });
  const positions = placed.map(({ position }) => position).sort((a, b) => a - b);
  placed.sort((a, b) => a.arrival - b.arrival || a.position - b.position);
  return new Map(placed.map(({ name, position }, rank) => [name, positions[rank] ?? position]));
}

/**
 * The grades under a syllabus, given the lesson that brings each taxon. Its constructs trade
 * positions, so that those of a syllabus in the usual order stay. A name is no later than its lesson.
 */
export function followSyllabus(
  grades: ReadonlyMap<string, Grade>,
  arrivals: ReadonlyMap<string, number>,
): Map<string, Grade> {
  const constructs = [...arrivals].filter(([name]) => grades.get(name)?.weight === "construct");
  const dealt = dealPositions(new Map(constructs), (name) => grades.get(name)?.position);
  const reachedBy = (lesson: number): number =>
    Math.max(1, ...constructs.map(([name, at]) => (at <= lesson ? (dealt.get(name) ?? 1) : 1)));

  return new Map(
    Array.from(grades, ([name, grade]) => {
      const lesson = arrivals.get(name);
      if (lesson === undefined || grade.position === undefined) return [name, grade];
      const position = dealt.get(name) ?? Math.min(grade.position, reachedBy(lesson));
      return [name, { ...grade, position }];
    }),
  );
}
