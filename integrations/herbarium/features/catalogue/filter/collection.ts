import type { ProgramIndex } from "../../../../../src/pipeline/program-index.ts";
import type { CatalogueFile } from "../format.ts";

/** What filters are run on, by the build for their first counts and then by the browser. */
export interface Collection extends CatalogueFile {
  readonly index: ProgramIndex;
  /** By program id. */
  readonly titles: readonly string[];
  /** By name, for every taxon and every ancestor of one. */
  readonly taxonTitles: ReadonlyMap<string, string>;
}

/** A topic is named in links by what follows this. */
export const TOPICS = "meta/topic/";
