import { isDeepStrictEqual } from "node:util";
import type { Problem } from "../problems/problem.ts";
import { readFolder } from "../sources/read-folder.ts";
import { fingerprintOfRules, fingerprintOfSource } from "./cache/fingerprint.ts";
import { cacheFile, loadCache, saveCache } from "./cache/store.ts";
import { directImports, type ImportGraph } from "./imports/graph.ts";
import { createResolver, type Resolver } from "./imports/resolve.ts";
import { rulesOfFolder } from "./rules.ts";
import { createScheduler } from "./tagging/schedule.ts";
import type { Purpose, Result, Views } from "./tagging/types.ts";
import type { CatalogueOptions, Rules } from "./types.ts";
import { createWatchdog } from "./watchdog.ts";

export interface Harvest<P extends Purpose> {
  /** By path, sorted. */
  readonly views: ReadonlyMap<string, Views[P]>;
  readonly imports: ImportGraph;
  readonly rules: Rules;
  readonly warnings: readonly Problem[];
}

/** Results by path, each with the fingerprint of its source. */
type Memory<P extends Purpose> = Map<string, { source: string | undefined; result: Result<P> }>;

/** Each call of the result reads the folder, and tags what has changed since it was last seen. */
export function createHarvester<P extends Purpose>(
  options: CatalogueOptions,
  purpose: P,
): () => Promise<Harvest<P>> {
  const { directory, cache, onTiming } = options;
  const file = cache === false || onTiming ? undefined : cacheFile(cache, directory, purpose);
  const schedule = createScheduler(options);
  let last: { fingerprint: string; memory: Memory<P> } | undefined;

  function recall(fingerprint: string): Memory<P> | undefined {
    if (last?.fingerprint === fingerprint) return last.memory;
    return file === undefined ? undefined : (loadCache(file, fingerprint) as Memory<P> | undefined);
  }

  return async () => {
    const warnings: Problem[] = [];
    const guards = { warn: (it: Problem) => warnings.push(it), watchdog: createWatchdog() };
    const { sources, modules } = await readFolder(directory, options, guards);
    const rules = rulesOfFolder(options);
    const fingerprint = fingerprintOfRules(rules);
    const recalled = recall(fingerprint);
    const prints = new Map(sources.map((source) => [source.path, fingerprintOfSource(source)]));
    const memory = stillTrue(recalled, prints, createResolver(modules));

    const changed = sources.filter(({ path }) => !memory.has(path));
    if (changed.length > 0 || !recalled) {
      for (const result of await schedule(changed, { purpose, rules, modules })) {
        memory.set(result.path, { source: prints.get(result.path), result });
      }
    }
    const isStale = changed.length > 0 || memory.size !== recalled?.size;
    if (file !== undefined && isStale) saveCache(file, fingerprint, memory);
    last = { fingerprint, memory };

    const results = sources.flatMap(({ path }) => memory.get(path)?.result ?? []);
    return {
      views: new Map(results.flatMap(({ path, view }) => (view ? [[path, view]] : []))),
      imports: directImports(results.filter(({ view }) => view)),
      rules,
      warnings: warnings.concat(results.flatMap((result) => result.warnings)),
    };
  };
}

/** A result holds while its source is the same, and its imports lead where they did. */
function stillTrue<P extends Purpose>(
  memory: Memory<P> | undefined,
  prints: ReadonlyMap<string, string>,
  resolve: Resolver,
): Memory<P> {
  return new Map(
    [...(memory ?? [])].filter(
      ([path, { source, result }]) =>
        source === prints.get(path) &&
        result.imports.every((it) => isDeepStrictEqual(it.resolution, resolve(path, it.request))),
    ),
  );
}
