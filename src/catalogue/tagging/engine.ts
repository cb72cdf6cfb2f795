import { createLabeller } from "../../labels/labeller.ts";
import type { Labeller, LabellerOptions, QueryFeature } from "../../labels/types.ts";
import type { Cleanup, PythonParser } from "../../python/types.ts";
import { defaultTaxonomy } from "../../taxonomy/default.ts";
import { readTaxonomy } from "../../taxonomy/read.ts";
import type { Taxonomy } from "../../taxonomy/types.ts";
import type { SettingsText, TagSettings } from "../types.ts";
import { loadInstalledParser, loadInstalledSql } from "../wasm.ts";
import { createWatchdog } from "../watchdog.ts";

export interface Engine {
  readonly parser: PythonParser;
  readonly labeller: Labeller;
  readonly taxonomy: Taxonomy;
  readonly cleanup: Cleanup;
}

/** Throws a `HerbariumError` if a teacher's taxonomy or features are faulty. */
export async function loadEngine(
  tagSettings: TagSettings,
  onTiming?: LabellerOptions["onTiming"],
): Promise<Engine> {
  const watchdog = createWatchdog();
  const [parser, sql, features] = await Promise.all([
    loadInstalledParser(),
    loadInstalledSql(),
    readQueries(tagSettings.features),
  ]);
  const { taxonomy: own, cleanup } = tagSettings;
  const taxonomy = own ? readTaxonomy(own.file, own.text, watchdog) : defaultTaxonomy();
  const labeller = createLabeller({ parser, sql, features, watchdog, onTiming });
  return { parser, labeller, taxonomy, cleanup };
}

async function readQueries(files: readonly SettingsText[]): Promise<QueryFeature[]> {
  if (files.length === 0) return [];
  const { queriesOf, readFeatures } = await import("../../labels/read-features.ts");
  return files.flatMap(({ file, text }) => queriesOf(readFeatures(file, text)));
}
