import { learn } from "../pipeline/cost.ts";
import { pick } from "../pipeline/program-index.ts";
import { lastPractices } from "./check.ts";
import { broadConcepts } from "./concepts.ts";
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
  const namesOf = (ids: readonly number[]): string[] => pick(index.taxa, ids).map((it) => it.name);
  const taxaByLesson = lessons.map(({ studied, assigned }) =>
    pick(index.programs, new Set([...studied, ...assigned])).map(({ taxa }) => namesOf(taxa)),
  );
  const met = [...lessons.flatMap(({ taught }) => namesOf(taught)), ...taxaByLesson.flat(2)];
  const concepts = broadConcepts(index, [...new Set(met)]);
  const counts = taxaByLesson.map(countPrograms);
  const arrivalOf = arrivals(course);
  const lastPractice = lastPractices(course);

  const rows = concepts.sort().map((concept): HeatRow => {
    const arrival = arrivalOf.get(concept);
    const isPractised = (lastPractice.get(concept) ?? 0) >= (arrival ?? 1);
    return { concept, arrival, uses: counts.map((it) => it.get(concept) ?? 0), isPractised };
  });
  const last = lessons.length + 1;
  return rows.sort((a, b) => (a.arrival ?? last) - (b.arrival ?? last));
}

/** How many programs, each given by its taxa, feature each taxon or one of its descendants. */
function countPrograms(programs: readonly (readonly string[])[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const taxa of programs) {
    for (const taxon of learn(new Set(), taxa)) counts.set(taxon, (counts.get(taxon) ?? 0) + 1);
  }
  return counts;
}
