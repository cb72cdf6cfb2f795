import type { Plugin } from "vite";

/** Astro would copy each small sheet into every page that uses it, of which a catalogue has thousands. */
export function linkStyleSheets(): Plugin {
  return {
    name: "astro-herbarium:style-sheets",
    config: ({ build: { assetsInlineLimit: limit } = {} }) => ({
      build: {
        assetsInlineLimit(path, content) {
          if (path.endsWith(".css") && content.includes(".hb-")) return false;
          return typeof limit === "number" ? content.length < limit : limit?.(path, content);
        },
      },
    }),
  };
}
