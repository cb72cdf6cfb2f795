import { pick, type ProgramIndex } from "../../../../../src/pipeline/program-index.ts";
import { restoreIndex } from "../../../../../src/pipeline/stored-index.ts";
import type { CatalogueFile } from "../format.ts";

/** What filters are run on, by the build for their first counts and then by the browser. */
export interface Collection extends Pick<
  CatalogueFile,
  "order" | "badges" | "places" | "folders" | "lessons"
> {
  readonly index: ProgramIndex;
  /** By program id, like the summaries. */
  readonly titles: readonly string[];
  readonly summaries: readonly string[];
  /** By name, for every taxon and every ancestor of one. */
  readonly taxonTitles: ReadonlyMap<string, string>;
}

/** A topic is named in links by what follows this. */
export const TOPICS = "meta/topic/";

export function readCollection(file: CatalogueFile): Collection {
  const { programs, order, badges, places, folders, lessons } = file;
  const taxa = file.taxa.map(([name]) => name);
  const paths = programs.map(([path]) => path);
  const keyConcepts = file.keyConcepts.map((ranks) => pick(taxa, ranks));
  return {
    index: restoreIndex({ ...file, paths, taxa, keyConcepts, weights: [] }),
    titles: programs.map(([, title]) => title),
    summaries: programs.map(([, , summary]) => summary),
    taxonTitles: new Map(file.taxa),
    order,
    badges,
    places,
    folders,
    lessons,
  };
}
