import { isMeta } from "../pipeline/cost.ts";
import { pick } from "../pipeline/program-index.ts";
import { lastPractices } from "./check.ts";
import { broadConcept } from "./concepts.ts";
import { arrivals } from "./standing.ts";
import type { Course } from "./types.ts";

export interface HeatRow {
  readonly concept: string;
  /** The number of the lesson that brings it. None does if it is only assigned. */
  readonly arrival: number | undefined;
  /** For each lesson, how many of its programs, studied or assigned, feature it. */
  readonly uses: readonly number[];
  /** Whether a program that features it is assigned once it has arrived. */
  readonly isPractised: boolean;
}

/** A row for each broad concept of the course, in order of arrival. */
export function heatMap(course: Course): HeatRow[] {
  const { index, lessons } = course;
  const conceptsOf = (ids: readonly number[]): string[] => {
    const concepts = pick(index.taxa, ids).filter(({ name }) => !isMeta(name));
    return [...new Set(concepts.map(({ name }) => broadConcept(name)))];
  };
  const uses = new Map<string, number[]>();
  const count = (concept: string, rank: number, programs: number): void => {
    const counts = uses.get(concept) ?? lessons.map(() => 0);
    counts[rank] = (counts[rank] ?? 0) + programs;
    uses.set(concept, counts);
  };
  lessons.forEach(({ studied, taught, assigned }, rank) => {
    for (const concept of conceptsOf(taught)) count(concept, rank, 0);
    for (const { taxa } of pick(index.programs, new Set([...studied, ...assigned]))) {
      for (const concept of conceptsOf(taxa)) count(concept, rank, 1);
    }
  });

  const arrivalOf = arrivals(course);
  const lastPractice = lastPractices(course);
  const rows = [...uses.keys()].sort().map((concept): HeatRow => {
    const arrival = arrivalOf.get(concept);
    const isPractised = (lastPractice.get(concept) ?? 0) >= (arrival ?? 1);
    return { concept, arrival, uses: uses.get(concept) ?? [], isPractised };
  });
  const last = lessons.length + 1;
  return rows.sort((a, b) => (a.arrival ?? last) - (b.arrival ?? last));
}
