import { basename } from "node:path";
import { queriesOf, readFeatures } from "../../../../src/labels/read-features.ts";
import { createDescriber } from "../../../../src/taxonomy/describe.ts";
import { readRows } from "../../../../src/taxonomy/rows.ts";
import { lineage } from "../../../../src/taxonomy/tree.ts";
import { derive } from "../../site/derive.ts";
import { taxaByName } from "../../site/taxa.ts";
import { PLAYGROUND_VERSION, type PlaygroundFile } from "../../ui/tagging/format.ts";

/** Rows and queries are published, but not the notes and examples around them, nor their folders. */
export const playgroundFile = derive((site): PlaygroundFile => {
  const { cleanup, taxonomy, features } = site.tagSettings;
  const { tag: locale, translation } = site.language;
  const rows = taxonomy && readRows(basename(taxonomy.file), site.mask(taxonomy.text));
  const sections = features.flatMap(({ file, text }) =>
    readFeatures(basename(file), site.mask(text)),
  );

  const pages = [...taxaByName(site).keys()];
  const named = new Set([...pages, ...(rows ?? []).flatMap(({ taxon }) => lineage(taxon))]);
  const builtIn = createDescriber({ translation });
  const titles = [...named]
    .map((taxon) => [taxon, site.describe(taxon).title] as const)
    .filter(([taxon, title]) => title !== builtIn(taxon).title);

  return {
    version: PLAYGROUND_VERSION,
    locale,
    translation,
    cleanup,
    taxonomy: rows,
    features: queriesOf(sections),
    titles,
    pages,
  };
});
