import type { Plugin } from "vite";
import type { Options } from "../options.ts";

const OWN_SHEET = /\/herbarium\/(ui|features)\/[\w/-]+\.css($|\?)/;
const EMBEDDED_SHEETS = "/ui/styles/embedded";

/**
 * On its own pages, the catalogue's rules are in a layer, so that any rule of the user's wins.
 * Within the user's pages so would a reset such as `* { margin: 0 }`, so there they leave it.
 */
export function surviveResets({ components }: Options): Plugin {
  return {
    name: "astro-herbarium:cascade",
    // Vite has inlined the imports of a sheet by the time it gets here.
    transform(css, id) {
      const isEmbedded = components.Layout !== undefined || id.includes(EMBEDDED_SHEETS);
      if (!isEmbedded || !OWN_SHEET.test(id)) return undefined;
      return { code: css.replace(/@layer herbarium\s*\{/g, "@media all {"), map: null };
    },
  };
}
