import { restoreGrading, type StoredGrading, storeGrading } from "./grading.ts";
import { createIndex, type ProgramIndex } from "./program-index.ts";

/**
 * An index as JSON. Each field is a column, and sorted numbers are stored as their differences,
 * which is what compresses best.
 */
export interface StoredIndex extends Partial<StoredGrading> {
  readonly paths: readonly string[];
  /** For each program, the other paths that stand for it. Absent if none has any. */
  readonly aliases?: readonly (readonly string[])[];
  readonly sloc: readonly number[];
  /** For each program, the ids of those that it imports. */
  readonly importations: readonly (readonly number[])[];
  readonly taxa: readonly string[];
  /** For each taxon, the id of its first program, then the step to each next one. */
  readonly postings: readonly (readonly number[])[];
}

export function storeIndex({ programs, taxa, grading }: ProgramIndex): StoredIndex {
  return {
    paths: programs.map(({ path }) => path),
    ...(programs.some(({ aliases }) => aliases.length > 0) && {
      aliases: programs.map(({ aliases }) => aliases),
    }),
    sloc: programs.map(({ sloc }) => sloc),
    importations: programs.map(({ importations }) => importations),
    taxa: taxa.map(({ name }) => name),
    postings: taxa.map(({ programs }) =>
      programs.map((id, rank) => id - (programs[rank - 1] ?? 0)),
    ),
    ...(grading && storeGrading(grading)),
  };
}

export function restoreIndex(stored: StoredIndex): ProgramIndex {
  const programs = stored.paths.map((path, id) => ({
    path,
    aliases: stored.aliases?.[id],
    sloc: stored.sloc[id] ?? 0,
    importations: stored.importations[id] ?? [],
  }));
  const taxa = stored.taxa.map((name, id) => {
    let program = 0;
    return { name, programs: (stored.postings[id] ?? []).map((step) => (program += step)) };
  });
  return { ...createIndex(programs, taxa), grading: restoreGrading(stored) };
}
