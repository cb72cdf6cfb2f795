import { availableParallelism } from "node:os";
import type { Source } from "../../sources/types.ts";
import type { CatalogueOptions } from "../types.ts";
import type { Engine } from "./engine.ts";
import type { Job, Purpose, Result } from "./types.ts";

/** Each thread loads and warms up its own engine, which takes this much source to repay. */
const CHARACTERS_PER_THREAD = 1_000_000;
const MAX_THREADS = 8;

export type Scheduler = <P extends Purpose>(
  sources: readonly Source[],
  job: Job<P>,
) => Promise<Result<P>[]>;

/** Tags sources on this thread or on several. Results come in no particular order. */
export function createScheduler({ jobs, onProgress, onTiming }: CatalogueOptions): Scheduler {
  let loaded: { rules: string; engine: Engine } | undefined;

  async function engineFor({ rules }: Job<Purpose>): Promise<Engine> {
    const { loadEngine } = await import("./engine.ts");
    const key = JSON.stringify(rules);
    if (loaded?.rules !== key) loaded = { rules: key, engine: await loadEngine(rules, onTiming) };
    return loaded.engine;
  }

  return async <P extends Purpose>(sources: readonly Source[], job: Job<P>) => {
    const results: Result<P>[] = [];
    const accept = (result: Result<P>): void => {
      results.push(result);
      onProgress?.(results.length, sources.length);
    };
    const threads = onTiming ? 1 : Math.min(jobs ?? worthwhileThreads(sources), sources.length);
    try {
      if (threads > 1) await (await import("./pool.ts")).tagInPool(sources, job, threads, accept);
      else {
        const tag = (await import("./tagger.ts")).createTagger(job, await engineFor(job));
        for (const source of sources) accept(await tag(source));
      }
      return results;
    } catch (error) {
      // An engine that was stopped in the middle of a query cannot be trusted.
      loaded = undefined;
      throw error;
    }
  };
}

function worthwhileThreads(sources: readonly Source[]): number {
  const size = sources.reduce((sum, { text }) => sum + text.length, 0);
  return Math.min(Math.floor(size / CHARACTERS_PER_THREAD), availableParallelism(), MAX_THREADS);
}
