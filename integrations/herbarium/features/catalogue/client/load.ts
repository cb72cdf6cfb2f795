import { urls } from "../../../site/runtime.ts";
import { fetchText } from "../../../ui/fetch-text.ts";
import { type LoadedIndex, loadIndex } from "../../../ui/load-index.ts";
import type { Collection } from "../filter/collection.ts";
import { CATALOGUE_FILE, type CatalogueFile } from "../format.ts";

export interface Loaded {
  readonly loadedIndex: LoadedIndex;
  readonly collection: Collection;
}

export async function loadCollection(): Promise<Loaded> {
  const [loadedIndex, json] = await Promise.all([
    loadIndex(),
    fetchText(urls.file(CATALOGUE_FILE)),
  ]);
  const file = JSON.parse(json) as CatalogueFile;
  const { digest, index, titles, taxonTitles } = loadedIndex;
  if (file.digest !== digest) throw new Error("The site was published again between two requests.");
  return { loadedIndex, collection: { ...file, index, titles, taxonTitles } };
}
