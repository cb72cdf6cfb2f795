/**
 * Files that are replaced whole. A cache never fails a run: one that cannot
 * be read counts as empty, and one that cannot be written is skipped.
 */
import envPaths from "env-paths";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { deserialize, serialize } from "node:v8";
import { writeAtomically } from "../write-atomically.ts";
import { digest } from "./fingerprint.ts";

const FILE_NAME = /^[\da-f]{32}\.cache$/;
const MAX_FILES = 64;

export function defaultCacheFolder(): string {
  return envPaths("herbarium", { suffix: "" }).cache;
}

export function cachePath(cache: string | undefined, directory: string, purpose: string): string {
  const folder = cache ?? defaultCacheFolder();
  return join(folder, `${digest(resolve(directory), purpose).slice(0, 32)}.cache`);
}

/** What was saved under the same fingerprint, unless the file is damaged. */
export function loadCache(file: string, fingerprint: string): unknown {
  try {
    const bytes = fs.readFileSync(file);
    const start = bytes.indexOf("\n") + 1;
    const body = bytes.subarray(start);
    const isSound = bytes.toString("latin1", 0, start) === headerOf(fingerprint, body);
    return isSound ? deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}

export function saveCache(file: string, fingerprint: string, content: unknown): void {
  try {
    const folder = dirname(file);
    const isNew = fs.mkdirSync(folder, { recursive: true, mode: 0o700 }) !== undefined;
    if (isNew) fs.writeFileSync(join(folder, ".gitignore"), "*\n");
    const body = serialize(content);
    writeAtomically(file, (write) => [headerOf(fingerprint, body), body].forEach(write));
    forgetOldest(folder);
  } catch {
    // The next run tags again.
  }
}

function headerOf(fingerprint: string, body: Uint8Array): string {
  return `${fingerprint} ${digest(body)}\n`;
}

function forgetOldest(folder: string): void {
  const files = fs.readdirSync(folder).filter((name) => FILE_NAME.test(name));
  const dated = files.map((name) => ({ name, time: fs.statSync(join(folder, name)).mtimeMs }));
  dated.sort((a, b) => b.time - a.time);
  for (const { name } of dated.slice(MAX_FILES)) fs.rmSync(join(folder, name), { force: true });
}
