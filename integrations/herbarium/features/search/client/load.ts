import { pick, type ProgramIndex } from "../../../../../src/pipeline/program-index.ts";
import { lineage } from "../../../../../src/taxonomy/tree.ts";
import { urls } from "../../../site/runtime.ts";
import { createSearch, type Entry, type Search } from "../engine.ts";
import { SEARCH_FILE, type SearchFile } from "../format.ts";
import { fetchText } from "../../../ui/fetch-text.ts";
import { loadAnyIndex } from "../../../ui/load-index.ts";

export async function loadSearch(): Promise<Search> {
  const [{ index, titles, taxonTitles }, json] = await Promise.all([
    loadAnyIndex(),
    fetchText(urls.file(SEARCH_FILE)),
  ]);
  const file = JSON.parse(json) as SearchFile;
  const texts = new Map(file.programs.map(([path, ...rest]) => [path, rest]));
  const programs = index.programs.map(({ id, path }): Entry => {
    const [text = "", identifiers = ""] = texts.get(path) ?? [];
    const title = titles[id] ?? path;
    return { kind: "program", name: path, title, text, identifiers, programs: [] };
  });

  const featuring = programsByTaxon(index);
  const taxa = file.taxa.map(([name, text]): Entry => ({
    kind: "taxon",
    name,
    title: taxonTitles.get(name) ?? name,
    text,
    identifiers: "",
    programs: pick(programs, featuring.get(name) ?? []),
  }));
  return createSearch([...programs, ...taxa]);
}

/** As on its page, a taxon has the programs of its descendants too. */
function programsByTaxon({ taxa }: ProgramIndex): Map<string, Set<number>> {
  const featuring = new Map<string, Set<number>>();
  for (const { name, programs } of taxa) {
    for (const taxon of lineage(name)) {
      const ids = featuring.get(taxon) ?? new Set();
      for (const id of programs) ids.add(id);
      featuring.set(taxon, ids);
    }
  }
  return featuring;
}
