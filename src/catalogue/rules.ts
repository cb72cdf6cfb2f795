import { statSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../sources/read-text.ts";
import type { CatalogueOptions, RuleFile, Rules } from "./types.ts";

type RuleOptions = Pick<CatalogueOptions, "cleanup" | "taxonomy" | "features">;

export function readRules({ cleanup = "full", taxonomy, features = [] }: RuleOptions): Rules {
  const read = (file: string): RuleFile => ({ file, text: readText(file) });
  return { cleanup, taxonomy: taxonomy ? read(taxonomy) : undefined, features: features.map(read) };
}

/** The taxonomy that a folder takes when the options name none, if that file exists. */
export function taxonomyBeside(directory: string): string {
  return join(directory, "..", "taxonomy.tsv");
}

export function rulesOfFolder(options: CatalogueOptions): Rules {
  const beside = taxonomyBeside(options.directory);
  const isBeside = statSync(beside, { throwIfNoEntry: false })?.isFile();
  return readRules({ ...options, taxonomy: options.taxonomy || (isBeside ? beside : undefined) });
}
