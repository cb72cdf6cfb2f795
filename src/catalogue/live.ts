import { createFolderTagger } from "./tag-folder.ts";
import { transitiveImports } from "./imports/graph.ts";
import type { Catalogue, CatalogueOptions } from "./types.ts";

interface LiveCatalogue {
  /** Reads the folder as it is now. Only what has changed is tagged. */
  refresh(): Promise<Catalogue>;
}

export function openCatalogue(options: CatalogueOptions): LiveCatalogue {
  const tagFolder = createFolderTagger(options, "site");
  return {
    async refresh() {
      const { views, imports, rules, warnings } = await tagFolder();
      const importations = transitiveImports(imports);
      const programs = [...views].map(([path, view]) => ({
        ...view,
        imports: imports.get(path) ?? [],
        importations: importations.get(path) ?? [],
      }));
      return { directory: options.directory, programs, rules, warnings };
    },
  };
}
