import type { StoredIndex } from "../../../../src/pipeline/stored-index.ts";

export const CATALOGUE_VERSION = 1;

/** Under the prefix. */
export const CATALOGUE_FILE = "data/v1/catalogue.json";

/**
 * All that the filters need. With the explorer's index and the summaries, a thousand programs would
 * weigh a third more. Texts that share words stand in rows, and numbers in columns, as they compress.
 */
export interface CatalogueFile extends Pick<
  StoredIndex,
  "aliases" | "sloc" | "importations" | "postings"
> {
  readonly version: number;
  /** Sorted by path. A program's id is its rank here, and in the columns below. */
  readonly programs: readonly (readonly [path: string, title: string, summary: string])[];
  /** With their ancestors, sorted by name. `postings` has a list for each. */
  readonly taxa: readonly (readonly [name: string, title: string])[];
  /** The ids of the programs, in the order of the course. */
  readonly order: readonly number[];
  /** Levels, with decimals. */
  readonly positions: readonly (number | null)[];
  /** Ranks in `taxa`. */
  readonly keyConcepts: readonly (readonly number[])[];
  /** Such as "Invalid". Empty for most programs. */
  readonly badges: readonly string[];
  /** What a list shows in the place of the path, where that differs. */
  readonly places: readonly string[];
  readonly folders: readonly string[];
  /** The first lesson after which a program can be done, or 0 if there is none. */
  readonly lessons: readonly number[];
}
