import { createIndex, type Locate, type Place, type ProgramIndex } from "./program-index.ts";

/**
 * An index as JSON. Each field is a column, and sorted numbers are stored as their differences,
 * which is what compresses best.
 */
export interface StoredIndex {
  readonly paths: readonly string[];
  readonly sloc: readonly number[];
  /** For each program, the ids of those that it imports. */
  readonly importations: readonly (readonly number[])[];
  readonly taxa: readonly string[];
  /** For each taxon, the id of its first program, then the step to each next one. */
  readonly postings: readonly (readonly number[])[];
}

/**
 * For each taxon, three columns: how many occurrences each of its programs has; the step from one
 * occurrence's first line to the next, from 0 in each program; and each last line less the first.
 */
export type StoredSpans = readonly (readonly [
  counts: readonly number[],
  steps: readonly number[],
  lengths: readonly number[],
])[];

export function storeIndex({ programs, taxa }: ProgramIndex): StoredIndex {
  return {
    paths: programs.map(({ path }) => path),
    sloc: programs.map(({ sloc }) => sloc),
    importations: programs.map(({ importations }) => importations),
    taxa: taxa.map(({ name }) => name),
    postings: taxa.map(({ programs }) =>
      programs.map((id, rank) => id - (programs[rank - 1] ?? 0)),
    ),
  };
}

export function restoreIndex(stored: StoredIndex): ProgramIndex {
  const programs = stored.paths.map((path, id) => ({
    path,
    sloc: stored.sloc[id] ?? 0,
    importations: stored.importations[id] ?? [],
  }));
  const taxa = stored.taxa.map((name, id) => {
    let program = 0;
    return { name, programs: (stored.postings[id] ?? []).map((step) => (program += step)) };
  });
  return createIndex(programs, taxa);
}

export function storeSpans({ taxa }: ProgramIndex, locate: Locate): StoredSpans {
  return taxa.map((taxon) => {
    const places = locate(taxon);
    const counts = new Map(taxon.programs.map((program) => [program, 0]));
    for (const { program } of places) counts.set(program, (counts.get(program) ?? 0) + 1);
    const steps = places.map(({ program, start }, rank) => {
      const previous = places[rank - 1];
      return previous?.program === program ? start - previous.start : start;
    });
    return [[...counts.values()], steps, places.map(({ start, end }) => end - start)];
  });
}

/** Only the taxa that a chain names are ever decoded. */
export function restoreSpans(stored: StoredSpans): Locate {
  return ({ id, programs }) => {
    const [counts, steps, lengths] = stored[id] ?? [[], [], []];
    const places: Place[] = [];
    programs.forEach((program, rank) => {
      let start = 0;
      for (let left = counts[rank] ?? 0; left > 0; left--) {
        start += steps[places.length] ?? 0;
        places.push({ program, start, end: start + (lengths[places.length] ?? 0) });
      }
    });
    return places;
  };
}
