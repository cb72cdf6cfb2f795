import { resolve } from "node:path";
import { build, type Plugin } from "rolldown";

/** Between them, these import most of the modules that `tag` and `collect` need. */
const ENTRIES = [
  "src/python/parser.js",
  "src/labels/labeller.js",
  "src/catalogue/tagging/engine.js",
  "src/catalogue/tagging/tagger.js",
  "cli/tag.js",
  "cli/collect.js",
];

/** Not inlined: `instanceof` needs one class of errors, and the others use `import.meta.url`. */
const APART = /\/(problem|wasm|fingerprint)\.js$/;

/** Inlines the imports of compiled modules: Node takes longer to load them than to tag a file. */
export async function bundleEngine(compiledSources: string): Promise<void> {
  const files = ENTRIES.map((entry) => resolve(compiledSources, entry));
  const keepApart: Plugin = {
    name: "keep-apart",
    resolveId(id, importer, { kind }) {
      if (importer === undefined) return undefined;
      if (!id.startsWith(".")) return { id, external: true };
      const file = resolve(importer, "..", id);
      const isApart = kind === "dynamic-import" || APART.test(id) || files.includes(file);
      return isApart ? { id: file, external: "relative" } : undefined;
    },
  };
  for (const file of files) {
    await build({
      input: file,
      plugins: [keepApart],
      treeshake: { moduleSideEffects: false },
      output: { file, format: "esm" },
    });
  }
}
