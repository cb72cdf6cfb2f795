import type { Problem } from "../model/problem.ts";
import { compareNames } from "../model/tags.ts";
import { readFolder, type Folder } from "../sources/read-folder.ts";
import type { PassedOver, Source } from "../sources/exercises/types.ts";
import { fingerprintOfSettings, fingerprintOfSource } from "./cache/fingerprint.ts";
import { openCacheFile, type CacheFile } from "./cache/cache-file.ts";
import { directImports, type ImportGraph } from "./imports/graph.ts";
import { createResolver, importerOf, type Resolution, type Resolver } from "./imports/resolve.ts";
import { tagSettingsOfFolder } from "./tag-settings.ts";
import { createScheduler } from "./tagging/schedule.ts";
import type { Purpose, Result, Views } from "./tagging/types.ts";
import type { CatalogueOptions, TagSettings } from "./types.ts";
import { createWatchdog } from "./watchdog.ts";

interface TaggedFolder<P extends Purpose> {
  /** By path, sorted. */
  readonly views: ReadonlyMap<string, Views[P]>;
  /** The documents whose code all lies in their sections, which `views` holds. */
  readonly unlisted: readonly Views[P][];
  readonly passedOver: readonly PassedOver[];
  readonly unread: Folder["unread"];
  readonly imports: ImportGraph;
  readonly tagSettings: TagSettings;
  readonly warnings: readonly Problem[];
}

/** A result, with the fingerprint of its source. */
interface Memo<P extends Purpose> {
  readonly source: string | undefined;
  readonly result: Result<P>;
}

/** Each call of the result reads the folder, and tags what has changed since it was last seen. */
export function createFolderTagger<P extends Purpose>(
  options: CatalogueOptions,
  purpose: P,
): () => Promise<TaggedFolder<P>> {
  const { directory, cache, onTiming } = options;
  const place = { directory, purpose, cache: onTiming ? false : cache } as const;
  const schedule = createScheduler(options);
  let last: { fingerprint: string; cacheFile: CacheFile<Memo<P>> } | undefined;

  function cacheFileFor(tagSettings: TagSettings): CacheFile<Memo<P>> {
    const fingerprint = fingerprintOfSettings(tagSettings);
    if (last?.fingerprint !== fingerprint)
      last = { fingerprint, cacheFile: openCacheFile(place, fingerprint) };
    return last.cacheFile;
  }

  return async () => {
    const warnings: Problem[] = [];
    const guards = { warn: (it: Problem) => warnings.push(it), watchdog: createWatchdog() };
    const { sources: all, modules, passedOver, unread } = await readFolder(options, guards);
    const sources = options.only ? all.filter(options.only) : all;
    const tagSettings = tagSettingsOfFolder(options);
    const cacheFile = cacheFileFor(tagSettings);
    const prints = new Map(sources.map((source) => [source.path, fingerprintOfSource(source)]));
    const memory = stillTrue(cacheFile.items, sources, prints, createResolver(modules));

    const changed = sources.filter(({ path }) => !memory.has(path));
    if (changed.length > 0) {
      for (const result of await schedule(changed, { purpose, tagSettings, modules })) {
        memory.set(result.path, { source: prints.get(result.path), result });
      }
      cacheFile.save(memory);
    }

    const results = sources.flatMap(({ path }) => memory.get(path)?.result ?? []);
    const entries = results
      .flatMap((result) => result.entries)
      .sort((a, b) => compareNames(a.path, b.path));
    const listed = entries.filter(({ isListed }) => isListed);
    return {
      views: new Map(listed.map(({ path, view }) => [path, view])),
      unlisted: entries.filter(({ isListed }) => !isListed).map(({ view }) => view),
      passedOver: [
        ...passedOver,
        ...results.flatMap(({ path, reason }) => (reason ? { path, reason } : [])),
      ],
      unread,
      imports: directImports(listed, sources),
      tagSettings,
      warnings: warnings.concat(results.flatMap((result) => result.warnings)),
    };
  };
}

/** A result holds while its source is the same, and its imports lead where they did. */
function stillTrue<P extends Purpose>(
  memory: ReadonlyMap<string, Memo<P>>,
  sources: readonly Source[],
  prints: ReadonlyMap<string, string>,
  resolve: Resolver,
): Map<string, Memo<P>> {
  return new Map(
    sources.flatMap((source) => {
      const memo = memory.get(source.path);
      if (!memo || memo.source !== prints.get(source.path)) return [];
      const imports = memo.result.entries.flatMap((entry) => entry.imports);
      const holds = imports.every((it) =>
        isSame(it.resolution, resolve(importerOf(source), it.request)),
      );
      return holds ? [[source.path, memo] as const] : [];
    }),
  );
}

function isSame(a: Resolution | undefined, b: Resolution | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
