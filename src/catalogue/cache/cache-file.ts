import { cachePath, loadCache, saveCache } from "./store.ts";

/** Values by path. Any may be out of date, so each must record what it was computed from. */
export interface CacheFile<T> {
  readonly items: ReadonlyMap<string, T>;
  save(items: ReadonlyMap<string, T>): void;
}

interface Place {
  readonly cache: string | false | undefined;
  readonly directory: string;
  readonly purpose: string;
}

/** Past this share of recent items, all are written together again. */
const MAX_RECENT_SHARE = 0.05;

/** Recent items have a file of their own, so that one edit does not write the whole cache anew. */
export function openCacheFile<T>(
  { cache, directory, purpose }: Place,
  fingerprint: string,
): CacheFile<T> {
  const fileOf = (part: string): string | undefined =>
    cache === false ? undefined : cachePath(cache, directory, `${purpose} ${part}`);
  const load = (file: string | undefined): ReadonlyMap<string, T> =>
    ((file && loadCache(file, fingerprint)) as Map<string, T> | undefined) ?? new Map<string, T>();
  const [settledFile, recentFile] = [fileOf("settled"), fileOf("recent")];
  let settled = load(settledFile);
  let held: ReadonlyMap<string, T> = new Map([...settled, ...load(recentFile)]);

  return {
    get items() {
      return held;
    },
    save(items) {
      held = items;
      if (!settledFile || !recentFile) return;
      const recent = new Map([...items].filter(([path, item]) => settled.get(path) !== item));
      if (recent.size > MAX_RECENT_SHARE * items.size) {
        settled = items;
        recent.clear();
        saveCache(settledFile, fingerprint, settled);
      }
      saveCache(recentFile, fingerprint, recent);
    },
  };
}
