import { Tinypool } from "tinypool";
import { HerbariumError } from "../../model/problem.ts";
import type { Source } from "../../sources/exercises/types.ts";
import type { Job, Purpose, Result } from "./types.ts";
import type { Reply } from "./worker.ts";

interface Pool<P extends Purpose> {
  tag(batch: readonly Source[]): Promise<Result<P>[]>;
  close(): Promise<void>;
}

/** A thread holds the next batch while it tags one, so that it never waits for a busy sender. */
export const BATCHES_PER_THREAD = 3;

export function openPool<P extends Purpose>(job: Job<P>, threads: number): Pool<P> {
  const pool = new Tinypool({
    filename: new URL("./worker.ts", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: BATCHES_PER_THREAD,
    workerData: job,
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
    // Some flags of the parent, such as --input-type, would stop a thread from starting.
    execArgv: [],
  });
  return {
    async tag(batch) {
      const reply = (await pool.run(batch)) as Reply<P>;
      if (!Array.isArray(reply)) throw new HerbariumError(reply);
      return reply;
    },
    close: () => pool.destroy(),
  };
}
