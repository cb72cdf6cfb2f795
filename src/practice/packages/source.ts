/** Reads the files of a distribution of Pyodide, from a folder or an address. */
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { readInstalled } from "../../catalogue/pyodide-lock.ts";

const DOWNLOAD_LIMIT_MS = 300_000;

export interface Source {
  /** For messages. */
  readonly name: string;
  /** Gives nothing if there is no such file, and throws if that cannot be known. */
  read(file: string): Promise<Uint8Array | undefined>;
}

/** Makes the option `packages` absolute, if it is a folder. */
export function locatePackages<T>(packages: T | string, root: string): T | string {
  const isFolder = typeof packages === "string" && !isAddress(packages);
  return isFolder ? resolve(root, packages) : packages;
}

function isAddress(place: string): boolean {
  return /^https?:\/\//i.test(place);
}

/** Where Pyodide publishes the packages of the version that is installed. */
export function officialAddress(): string {
  const { version } = JSON.parse(readInstalled("package.json")) as { version: string };
  return `https://cdn.jsdelivr.net/pyodide/v${version}/full/`;
}

export function sourceAt(place: string): Source {
  if (!isAddress(place)) return { name: place, read: (file) => readIfAny(join(place, file)) };
  const base = place.replace(/\/?$/, "/");
  return {
    name: base.replace(/\/\/[^/]*@/, "//"),
    read: async (file) => download(new URL(file, base)),
  };
}

async function readIfAny(path: string): Promise<Uint8Array | undefined> {
  try {
    return await readFile(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

async function download(url: URL): Promise<Uint8Array | undefined> {
  // `fetch` would refuse it too, but with the password in its message.
  if (url.username || url.password) throw new Error("the address has a user or a password");
  const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_LIMIT_MS) });
  if (response.ok) return new Uint8Array(await response.arrayBuffer());
  await response.body?.cancel();
  if (response.status === 404) return undefined;
  throw new Error(`the server answered ${response.status}`);
}
