import { statSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../sources/read-text.ts";
import type { CatalogueOptions, RuleFile, Rules } from "./types.ts";

type RuleOptions = Pick<CatalogueOptions, "cleanup" | "taxonomy" | "features">;

export function readRules({ cleanup = "full", taxonomy, features = [] }: RuleOptions): Rules {
  const read = (file: string): RuleFile => ({ file, text: readText(file) });
  return { cleanup, taxonomy: taxonomy ? read(taxonomy) : undefined, features: features.map(read) };
}

/** Without a taxonomy in the options, a folder takes the `taxonomy.tsv` of its parent. */
export function rulesOfFolder(options: CatalogueOptions): Rules {
  const beside = join(options.directory, "..", "taxonomy.tsv");
  const isBeside = statSync(beside, { throwIfNoEntry: false })?.isFile();
  return readRules({ ...options, taxonomy: options.taxonomy || (isBeside ? beside : undefined) });
}
