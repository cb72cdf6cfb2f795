/** Installs the wheels of an exercise in an interpreter, under Node or in a worker. */
import type { PyodideAPI } from "pyodide";

export interface Wheel {
  readonly file: string;
  /** A shared library goes to `dynlib`. */
  readonly folder: "site" | "dynlib";
  readonly sha256: string;
  /** Its URL in the site, or its bytes. */
  readonly source: string | Uint8Array;
}

export interface Packages {
  /** Those that the exercise imports. */
  readonly modules: readonly string[];
  /** Each after those that it depends on. */
  readonly wheels: readonly Wheel[];
  /** The others that the real pytest takes. They are loaded only if the stand-in refuses a test. */
  readonly pytest: readonly Wheel[];
}

/** What `loadPackage` calls once it has a wheel. Unlike it, this throws, and asks no other site. */
interface Internals {
  readonly _api: {
    install(bytes: Uint8Array, file: string, folder: string): Promise<void>;
    readonly package_loader: { get_install_dir(folder: string): string };
  };
}

/** By URL. Each run has a new interpreter, and would fetch them again. */
const downloaded = new Map<string, Uint8Array>();

const altered = new WeakSet<PyodideAPI>();

/** Such an interpreter cannot be put back as it was. */
export function hasWheels(python: PyodideAPI): boolean {
  return altered.has(python);
}

/** Rejects if one cannot be fetched or installed. */
export async function installWheels(python: PyodideAPI, wheels: readonly Wheel[]): Promise<void> {
  const { _api: api } = python as PyodideAPI & Internals;
  altered.add(python);
  const fetched = await Promise.all(
    wheels.map(async (it) => ({ ...it, bytes: await bytesOf(it) })),
  );
  for (const { bytes, file, folder } of fetched) {
    // Pyodide takes no subclass, such as Node's `Buffer`.
    await api.install(new Uint8Array(bytes), file, api.package_loader.get_install_dir(folder));
  }
  python.runPython("import importlib; importlib.invalidate_caches()");
}

async function bytesOf({ source, sha256 }: Wheel): Promise<Uint8Array> {
  if (typeof source !== "string") return source;
  const known = downloaded.get(source);
  if (known) return known;
  const digest = sha256.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));
  const response = await fetch(source, { integrity: `sha256-${btoa(digest)}` });
  const bytes = new Uint8Array(await response.arrayBuffer());
  downloaded.set(source, bytes);
  return bytes;
}
