/** Reuses one interpreter for many jobs, which costs a twentieth of restoring one for each. */
import type { PyodideAPI } from "pyodide";

/** Emscripten's module, which Pyodide does not declare. */
interface Internals {
  readonly _module: { readonly HEAPU8: Uint8Array; finalizationRegistry: object };
}

/**
 * Notes the state of an idle interpreter. The result puts its memory and its files back as they
 * are now, and says whether it could.
 */
export function markState(python: PyodideAPI): () => boolean {
  const { _module: module } = python as PyodideAPI & Internals;
  // A proxy that is collected later would free an object of another job.
  module.finalizationRegistry = { register: () => undefined, unregister: () => undefined };
  const memory = module.HEAPU8.slice();
  return () => {
    // Memory never shrinks, so one that has grown is better left to the garbage collector.
    if (module.HEAPU8.length > memory.length) return false;
    try {
      module.HEAPU8.set(memory);
      python.runPython("import _herbarium.program; _herbarium.program.remove_all_files()");
    } catch {
      return false;
    }
    return true;
  };
}
