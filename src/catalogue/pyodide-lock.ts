/** The lock file of a distribution of Pyodide, which lists its packages and their checksums. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { z } from "zod";

export const LOCK_FILE = "pyodide-lock.json";

const entry = z.object({
  file_name: z.string(),
  sha256: z.string().regex(/^[\da-f]{64}$/),
  imports: z.array(z.string()).default([]),
  depends: z.array(z.string()).default([]),
  install_dir: z.enum(["site", "dynlib"]).default("site"),
});

const schema = z.object({
  info: z.object({ abi_version: z.string().optional() }).default({}),
  packages: z.record(z.string(), entry),
});

export type LockEntry = z.output<typeof entry>;

export interface Lock {
  /** What compiled packages must have been built for. */
  readonly abi: string | undefined;
  entryOf(name: string): LockEntry | undefined;
  /** The name of the package that gives a module, if it is of any use in a page. */
  packageOf(module: string): string | undefined;
}

/** They need the network or a window, which a program is not given. */
const UNUSABLE = /^(aiohttp|httpx|micropip|openai|pygame|pyodide_\w+|pyxel|requests|urllib3)$/;

const normalise = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "-");

/** Throws if the text is no lock file. */
export function parseLock(text: string): Lock {
  const { info, packages } = schema.parse(JSON.parse(text.replace(/^\uFEFF/, "")));
  const entries = new Map(Object.entries(packages).map(([name, it]) => [normalise(name), it]));
  const names = new Map(
    [...entries].flatMap(([name, { imports }]) => imports.map((it) => [it, name] as const)),
  );
  return {
    abi: info.abi_version,
    entryOf: (name) => entries.get(normalise(name)),
    packageOf: (module) => (UNUSABLE.test(module) ? undefined : names.get(module)),
  };
}

export function readInstalled(file: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(`pyodide/${file}`), "utf8");
}

let installed: Lock | undefined;

/** That of the Pyodide which runs programs. */
export function installedLock(): Lock {
  return (installed ??= parseLock(readInstalled(LOCK_FILE)));
}
