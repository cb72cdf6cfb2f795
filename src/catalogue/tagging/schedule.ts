import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Source } from "../../sources/exercises/types.ts";
import type { CatalogueOptions } from "../types.ts";
import type { Engine } from "./engine.ts";
import type { Job, Purpose, Result } from "./types.ts";

/** Each thread loads and warms up its own engine, which takes this much source to repay. */
const CHARACTERS_PER_THREAD = 1_200_000;
const MAX_THREADS = 8;
const BATCH_SIZE = 8;

type Scheduler = <P extends Purpose>(
  sources: readonly Source[],
  job: Job<P>,
) => Promise<Result<P>[]>;

/** Tags sources on this thread, helped by others if they are many. Results come in no order. */
export function createScheduler({ jobs, onProgress, onTiming }: CatalogueOptions): Scheduler {
  let loaded: { tagSettings: string; engine: Engine } | undefined;

  async function engineFor({ tagSettings }: Job<Purpose>): Promise<Engine> {
    const { loadEngine } = await import("./engine.ts");
    const key = JSON.stringify(tagSettings);
    if (loaded?.tagSettings !== key)
      loaded = { tagSettings: key, engine: await loadEngine(tagSettings, onTiming) };
    return loaded.engine;
  }

  return async <P extends Purpose>(sources: readonly Source[], job: Job<P>) => {
    const waiting = [...sources];
    const results: Result<P>[] = [];
    const accept = (result: Result<P>): void => {
      results.push(result);
      onProgress?.(results.length, sources.length);
    };

    async function tagHere(): Promise<void> {
      const [{ createTagger }, engine] = await Promise.all([import("./tagger.ts"), engineFor(job)]);
      const tag = await createTagger(job, engine);
      for (let source = waiting.pop(); source; source = waiting.pop()) {
        accept(await tag(source));
        await nextTurn();
      }
    }

    async function tagElsewhere(threads: number): Promise<void> {
      const { BATCHES_PER_THREAD, openPool } = await import("./pool.ts");
      const pool = openPool(job, threads);
      const feed = async (): Promise<void> => {
        while (waiting.length > 0) (await pool.tag(waiting.splice(-BATCH_SIZE))).forEach(accept);
      };
      const feeds = Array.from({ length: threads * BATCHES_PER_THREAD }, feed);
      await Promise.all(feeds).finally(() => pool.close());
    }

    const others = onTiming ? 0 : Math.min(jobs ?? worthwhileThreads(sources), sources.length) - 1;
    try {
      await Promise.all([others > 0 && tagElsewhere(others), tagHere()]);
      return results;
    } catch (error) {
      waiting.length = 0;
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
