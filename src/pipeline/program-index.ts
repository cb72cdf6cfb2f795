import { isMeta, marksInvalid } from "./cost.ts";
import type { Grading } from "./grading.ts";

/** Programs and taxa under integer ids, which are their ranks in sorted order. */
export interface ProgramIndex {
  readonly programs: readonly IndexedProgram[];
  readonly taxa: readonly IndexedTaxon[];
  /** Absent under a teacher's own taxonomy, unless it is given weights. */
  readonly grading?: Grading | undefined;
}

export interface IndexedProgram {
  readonly id: number;
  readonly path: string;
  /** Other paths that stand for it, such as that of its starter. */
  readonly aliases: readonly string[];
  readonly sloc: number;
  readonly valid: boolean;
  /** Its own taxa. */
  readonly taxa: readonly number[];
  /** The taxa that it has only through the programs that it imports. */
  readonly importedTaxa: readonly number[];
  /** The programs that it imports, directly or not. */
  readonly importations: readonly number[];
}

export interface IndexedTaxon {
  readonly id: number;
  readonly name: string;
  /** The programs that feature it themselves, in order. */
  readonly programs: readonly number[];
}

export function createIndex(
  programs: readonly (Pick<IndexedProgram, "path" | "sloc" | "importations"> &
    Partial<Pick<IndexedProgram, "aliases">>)[],
  taxa: readonly Omit<IndexedTaxon, "id">[],
): ProgramIndex {
  const own = programs.map((): number[] => []);
  taxa.forEach((taxon, id) => {
    for (const program of taxon.programs) own[program]?.push(id);
  });
  const invalid = new Set(
    taxa.flatMap(({ name, programs }) => (marksInvalid(name) ? programs : [])),
  );
  const exported = taxa.map(({ name }) => !isMeta(name));
  return {
    taxa: taxa.map(({ name, programs }, id) => ({ id, name, programs })),
    programs: programs.map(({ path, aliases = [], sloc, importations }, id) => {
      const taxa = own[id] ?? [];
      const imported = new Set(importations.flatMap((other) => own[other] ?? []));
      const importedTaxa = [...imported].filter((id) => exported[id] && !taxa.includes(id));
      return { id, path, aliases, sloc, valid: !invalid.has(id), taxa, importedTaxa, importations };
    }),
  };
}

/** The programs or taxa that bear these ids. */
export function pick<Item>(items: readonly Item[], ids: Iterable<number>): Item[] {
  return Array.from(ids, (id) => items[id]).filter((item) => item !== undefined);
}
