import type { Plugin } from "vite";

/** What the scripts of the catalogue import, their workers included. */
const LIBRARIES = [
  ...["commands", "lang-python", "language", "state", "view"].map((it) => `@codemirror/${it}`),
  "@lezer/highlight",
  "d3-hierarchy",
  "d3-shape",
  "diff",
  "fuse.js",
  "sql.js",
  "web-tree-sitter",
];

/** Lets Vite bring our libraries to browsers, and changes nothing for the site's own scripts. */
export function supportBrowserLibraries(isDev: boolean): Plugin {
  // A build starts a dev server too, to generate types, which would convert them for nothing.
  const libraries = isDev ? LIBRARIES : [];
  return {
    name: "astro-herbarium:browser-libraries",
    config: () => ({
      // The dev server converts only the CommonJS that it finds, and it looks in no package.
      optimizeDeps: { include: libraries.map((name) => `astro-herbarium > ${name}`) },
      worker: { plugins: () => [bundleTreeSitter()] },
    }),
  };
}

/** web-tree-sitter has branches for Node and for side modules, which a browser never takes. */
function bundleTreeSitter(): Plugin {
  const isTreeSitter = (id = ""): boolean => id.endsWith("/web-tree-sitter.js");
  return {
    name: "astro-herbarium:tree-sitter",
    enforce: "pre",
    // As chunks, they would stop Rollup, which cannot split a worker in Vite's default format.
    resolveId: (id, importer) =>
      isTreeSitter(importer) && ["module", "fs/promises"].includes(id) ? false : undefined,
    onLog: (_level, { code, id }) => !(code === "EVAL" && isTreeSitter(id)),
  };
}
