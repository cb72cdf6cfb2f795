import lock from "pyodide/pyodide-lock.json?url";
import script from "pyodide/pyodide.asm.mjs?url";
import wasm from "pyodide/pyodide.asm.wasm?url";
import loader from "pyodide/pyodide.mjs?url";
import library from "pyodide/python_stdlib.zip?url";
import type { Load } from "../../../../../../src/practice/interpreter.ts";
import type { Downloads } from "./protocol.ts";

/** Roughly. A server that compresses does not tell the size of what comes out. */
const TOTAL_BYTES = 13_500_000;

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
  const blobs = await Promise.all([
    get(loader, "text/javascript"),
    get(script, "text/javascript"),
    get(wasm, "application/wasm"),
    get(library, "application/zip"),
    get(lock, "application/json"),
  ]);
  return { loader: blobs[0], script: blobs[1], wasm: blobs[2], library: blobs[3], lock: blobs[4] };
}

/** Loads Pyodide from its downloaded files, with no further request. */
export async function loaderOf(files: Downloads): Promise<Load> {
  const urlOf = (blob: Blob): string => URL.createObjectURL(blob);
  type Create = NonNullable<Parameters<Load>[0]["createPyodideModule"]>;
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    import(/* @vite-ignore */ urlOf(files.loader)) as Promise<{ loadPyodide: Load }>,
    import(/* @vite-ignore */ urlOf(files.script)) as Promise<{ default: Create }>,
  ]);
  const places = {
    // Pyodide adds the name of its WebAssembly to this, and a fragment is no part of a request.
    indexURL: `${urlOf(files.wasm)}#`,
    stdLibURL: urlOf(files.library),
    lockFileContents: await files.lock.text(),
  };
  return (config) => loadPyodide({ ...config, ...places, createPyodideModule });
}
