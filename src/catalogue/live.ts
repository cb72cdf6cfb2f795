import { splitSection } from "../model/file-kinds.ts";
import { compareNames } from "../model/tags.ts";
import { withDistinctTitles } from "./distinct-titles.ts";
import { gatherRules } from "./exercise-rules.ts";
import { createFolderTagger } from "./tag-folder.ts";
import { transitiveImports } from "./imports/graph.ts";
import type { Catalogue, CatalogueOptions } from "./types.ts";

interface LiveCatalogue {
  /** Reads the folder as it is now. Only what has changed is tagged. */
  refresh(): Promise<Catalogue>;
}

export function openCatalogue(options: CatalogueOptions): LiveCatalogue {
  const { layout = "auto" } = options;
  const tagFolder = createFolderTagger({ ...options, layout }, "site");
  return {
    async refresh() {
      const { views, unlisted, passedOver, unread, imports, tagSettings, warnings } =
        await tagFolder();
      const importations = transitiveImports(imports);
      const documents = new Map(unlisted.map(({ path, aliases }) => [path, [path, ...aliases]]));
      const programs = [...views].map(([path, view]) => ({
        ...view,
        aliases: [...new Set([...(documents.get(splitSection(path).file) ?? []), ...view.aliases])],
        imports: imports.get(path) ?? [],
        importations: importations.get(path) ?? [],
      }));
      const pages = unlisted.map((view) => ({ ...view, imports: [], importations: [] }));
      const { withRules, ruleFaults } = gatherRules([...programs, ...pages], options, tagSettings);
      return {
        directory: options.directory,
        programs: withDistinctTitles(programs.map(withRules)),
        documents: pages.map(withRules),
        passedOver: passedOver.toSorted((a, b) => compareNames(a.path, b.path)),
        unread,
        layout,
        formats: options.formats ?? [],
        tagSettings,
        ruleFaults,
        warnings,
      };
    },
  };
}
