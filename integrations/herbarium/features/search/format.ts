export const SEARCH_VERSION = 1;

/** Under the prefix. */
export const SEARCH_FILE = "data/v1/search.json";

/** What search needs beyond the explorer's index, which has titles and who features what. */
export interface SearchFile {
  readonly version: number;
  /** `names` are those of the functions and classes that the published code defines. */
  readonly programs: readonly (readonly [path: string, statement: string, names: string])[];
  readonly taxa: readonly (readonly [name: string, description: string])[];
}
