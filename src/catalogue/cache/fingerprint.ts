import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Source } from "../../sources/exercises/types.ts";
import { affordableTokens } from "../memory.ts";
import type { TagSettings } from "../types.ts";

const ENGINE_FOLDERS = [
  "catalogue",
  "labels",
  "model",
  "patterns",
  "python",
  "sources",
  "taxonomy",
];
const ENGINE_BINARIES = ["../../python/grammar/python.generated.wasm", "sql.js"];

let engine: string | undefined;

export function digest(...parts: readonly (string | Uint8Array)[]): string {
  const whole = createHash("sha256");
  for (const part of parts) whole.update(`${part.length}:`).update(part);
  return whole.digest("hex");
}

export function fingerprintOfSource({ text, ...others }: Source): string {
  return digest(text, JSON.stringify(others));
}

export function fingerprintOfSettings({ cleanup, taxonomy, features }: TagSettings): string {
  engine ??= fingerprintOfEngine();
  return digest(engine, JSON.stringify([cleanup, taxonomy?.text, features.map((it) => it.text)]));
}

/**
 * A digest of the engine's code. A version number would not change in a checkout or a git
 * dependency.
 */
function fingerprintOfEngine(): string {
  const { resolve } = createRequire(import.meta.url);
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const modules = ENGINE_FOLDERS.flatMap((folder) => {
    const names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
    return names.filter((it) => /(?<!\.d)\.[jt]s$/.test(it)).map((it) => join(root, folder, it));
  });
  const files = [...modules.sort(), ...ENGINE_BINARIES.map((name) => resolve(name))];
  // A program that was left out for want of memory gets another try on a larger heap.
  return digest(
    process.version,
    String(affordableTokens()),
    ...files.map((file) => readFileSync(file)),
  );
}
