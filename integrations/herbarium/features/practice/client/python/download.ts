import lock from "pyodide/pyodide-lock.json?raw";
import script from "pyodide/pyodide.asm.mjs?raw";
import wasm from "pyodide/pyodide.asm.wasm?url";
import loader from "pyodide/pyodide.mjs?raw";
import library from "pyodide/python_stdlib.zip?url";
import type { Load } from "../../../../../../src/practice/interpreter.ts";
import type { Downloads } from "./protocol.ts";

/** Roughly. A server that compresses does not tell the size of what comes out. */
const TOTAL_BYTES = 12_100_000;

/** Fetches Pyodide from the site. Each file gets its type here, since servers differ on them. */
export async function download(onProgress: (fraction: number) => void): Promise<Downloads> {
  let received = 0;
  async function get(url: string, type: string): Promise<Blob> {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url}: ${response.status}`);
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        onProgress(Math.min(1, (received += chunk.length) / TOTAL_BYTES));
        stream.enqueue(chunk);
      },
    });
    return new Blob([await new Response(response.body?.pipeThrough(counter)).blob()], { type });
  }
  const blobs = await Promise.all([get(wasm, "application/wasm"), get(library, "application/zip")]);
  return { wasm: blobs[0], library: blobs[1] };
}

/** Loads Pyodide from its downloaded files, with no further request. */
export async function loaderOf(files: Downloads): Promise<Load> {
  type Create = NonNullable<Parameters<Load>[0]["createPyodideModule"]>;
  const { loadPyodide } = await importText<{ loadPyodide: Load }>(loader);
  const { default: createPyodideModule } = await importText<{ default: Create }>(script);
  const places = {
    // Pyodide adds the name of its WebAssembly to this, and a fragment is no part of a request.
    indexURL: `${URL.createObjectURL(files.wasm)}#`,
    stdLibURL: URL.createObjectURL(files.library),
    lockFileContents: lock,
  };
  return (config) => loadPyodide({ ...config, ...places, createPyodideModule });
}

/** Pyodide's scripts travel as text: they have branches for Node, which Vite would try to follow. */
function importText<Module>(code: string): Promise<Module> {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  return import(/* @vite-ignore */ url) as Promise<Module>;
}
