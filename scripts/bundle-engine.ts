import { resolve } from "node:path";
import { build } from "rolldown";

/** Between them, these import most of the modules of the engine. */
const ENTRIES = ["python/parser.js", "python/highlight.js", "labels/labeller.js"];

/** Errors are told apart by their class, which must therefore exist only once. */
const SHARED = /\/problems\//;

/** Inlines the imports of compiled modules: Node takes longer to load them than to tag a file. */
export async function bundleEngine(compiledSources: string): Promise<void> {
  for (const entry of ENTRIES) {
    const file = resolve(compiledSources, entry);
    await build({
      input: file,
      external: (id) => SHARED.test(id) || /^[\w@](?!:)/.test(id),
      treeshake: { moduleSideEffects: false },
      output: { file, format: "esm" },
    });
  }
}
