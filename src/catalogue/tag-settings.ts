import { statSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../sources/text/read-text.ts";
import type { CatalogueOptions, SettingsText, TagSettings } from "./types.ts";

type TagOptions = Pick<CatalogueOptions, "cleanup" | "taxonomy" | "features">;

export function readTagSettings({
  cleanup = "full",
  taxonomy,
  features = [],
}: TagOptions): TagSettings {
  const read = (file: string): SettingsText => ({ file, text: readText(file) });
  return { cleanup, taxonomy: taxonomy ? read(taxonomy) : undefined, features: features.map(read) };
}

/** The taxonomy that a folder takes when the options name none, if that file exists. */
export function taxonomyBeside(directory: string): string {
  return join(directory, "..", "taxonomy.tsv");
}

export function tagSettingsOfFolder(options: CatalogueOptions): TagSettings {
  const beside = taxonomyBeside(options.directory);
  const isBeside = statSync(beside, { throwIfNoEntry: false })?.isFile();
  return readTagSettings({
    ...options,
    taxonomy: options.taxonomy || (isBeside ? beside : undefined),
  });
}
