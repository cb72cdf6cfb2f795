/** Reads a folder as its site does. `tag` and `collect` never load this, nor the gate's patterns. */
import type { Options } from "../../integrations/herbarium/options.ts";
import { anyPattern } from "../../integrations/herbarium/site/gate/patterns.ts";
import type { Catalogue, CatalogueOptions } from "../../src/catalogue/types.ts";
import type { Warn } from "../../src/model/problem.ts";
import { catalogueOptions, type TaggingFlags } from "./tagging-flags.ts";

interface Settings extends TaggingFlags {
  /** What the site holds back. Files are grouped into exercises as they are there. */
  readonly secrecy?: Pick<Options, "publish" | "publishSolutions">;
}

export function siteCatalogueOptions(directory: string, settings: Settings): CatalogueOptions {
  const isWithheld = settings.secrecy && anyPattern(settings.secrecy.publish.never);
  return { ...catalogueOptions(directory, settings), isWithheld };
}

export async function loadCatalogue(
  directory: string,
  settings: Settings,
  warn: Warn,
): Promise<Catalogue> {
  const { openCatalogue } = await import("../../src/catalogue/live.ts");
  const catalogue = await openCatalogue(siteCatalogueOptions(directory, settings)).refresh();
  for (const warning of catalogue.warnings) warn(warning);
  return catalogue;
}
