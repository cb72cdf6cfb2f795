import type { Sort } from "../../site/links/filter-state.ts";

export const CATALOGUE_VERSION = 1;

/** Under the prefix. */
export const CATALOGUE_FILE = "data/v1/catalogue.json";

/** What the filters need beyond the explorer's index. The last fields are columns, by program id. */
export interface CatalogueFile {
  readonly version: number;
  /** That of the index whose ids these are. */
  readonly digest: string;
  /** The ids of the listed programs, in each order. */
  readonly orders: Readonly<Record<Sort, readonly number[]>>;
  /** Such as "Invalid". Empty for most programs. */
  readonly badges: readonly string[];
  readonly summaries: readonly string[];
  readonly folders: readonly string[];
  /** The first lesson after which a program can be done, or 0 if there is none. */
  readonly lessons: readonly number[];
}
