/** Takes wheels from a distribution of Pyodide, verifies them, and keeps them for the next run. */
import { createHash } from "node:crypto";
import { join } from "node:path";
import { loadCache, saveCache } from "../../catalogue/cache/store.ts";
import {
  installedLock,
  type Lock,
  LOCK_FILE,
  type LockEntry,
  parseLock,
} from "../../catalogue/pyodide-lock.ts";
import { officialAddress, type Source, sourceAt } from "./source.ts";

export interface PackageSettings {
  /** `true` is Pyodide's own distribution. Any other is an absolute path or an address. */
  readonly packages: true | string;
  readonly cache: string | false | undefined;
}

export interface Distribution {
  readonly name: string;
  readonly lock: Lock;
  /** Rejects with the cause, in a clause. */
  bytesOf(entry: LockEntry): Promise<Uint8Array>;
}

const PLAIN_NAME = /^\w[\w.+-]*$/;

const checksumOf = (content: Uint8Array | string): string =>
  createHash("sha256").update(content).digest("hex");

/** Rejects if it has a lock file that cannot be read. Without one, it has Pyodide's own files. */
export async function openDistribution(settings: PackageSettings): Promise<Distribution> {
  const { packages, cache } = settings;
  const source = sourceAt(packages === true ? officialAddress() : packages);
  const kept = keptIn(cache ? join(cache, "packages") : undefined);
  const lock = packages === true ? installedLock() : await lockOf(source, kept);

  async function bytesOf({ file_name: file, sha256 }: LockEntry): Promise<Uint8Array> {
    if (!PLAIN_NAME.test(file)) throw new Error(`"${file}" is not the name of a file`);
    if (!file.endsWith("-any.whl") && (lock.abi ?? installedLock().abi) !== installedLock().abi) {
      throw new Error(`${file} is built for another version of Pyodide`);
    }
    const known = kept.load(sha256);
    if (known && checksumOf(known) === sha256) return known;
    const bytes = await source.read(file);
    if (!bytes) throw new Error(`${file} is not there`);
    if (checksumOf(bytes) !== sha256) throw new Error(`${file} has not the lock file's checksum`);
    kept.save(sha256, bytes);
    return bytes;
  }
  return { name: source.name, lock, bytesOf };
}

/** If the source cannot be reached, the lock file that it last gave still serves. */
async function lockOf(source: Source, kept: Kept): Promise<Lock> {
  const key = checksumOf(source.name);
  const bytes = await source.read(LOCK_FILE).catch((error: unknown) => {
    const known = kept.load(key);
    if (known) return known;
    throw error;
  });
  if (!bytes) return installedLock();
  try {
    const lock = parseLock(new TextDecoder().decode(bytes));
    kept.save(key, bytes);
    return lock;
  } catch {
    throw new Error(`${LOCK_FILE} is not a lock file of Pyodide`);
  }
}

interface Kept {
  load(key: string): Uint8Array | undefined;
  save(key: string, bytes: Uint8Array): void;
}

function keptIn(folder: string | undefined): Kept {
  const fileOf = (key: string): string | undefined =>
    folder && join(folder, `${key.slice(0, 32)}.cache`);
  return {
    load(key) {
      const file = fileOf(key);
      const content = file && loadCache(file, key);
      return content instanceof Uint8Array ? content : undefined;
    },
    save(key, bytes) {
      const file = fileOf(key);
      if (file) saveCache(file, key, bytes);
    },
  };
}
