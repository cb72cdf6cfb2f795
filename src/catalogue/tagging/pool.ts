import { Tinypool } from "tinypool";
import { HerbariumError } from "../../problems/problem.ts";
import type { Source } from "../../sources/types.ts";
import type { Job, Purpose, Result } from "./types.ts";
import type { Reply } from "./worker.ts";

const BATCH_SIZE = 16;

export async function tagInPool<P extends Purpose>(
  sources: readonly Source[],
  job: Job<P>,
  threads: number,
  accept: (result: Result<P>) => void,
): Promise<void> {
  const pool = new Tinypool({
    filename: new URL("./worker.ts", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    workerData: job,
  });

  async function tagBatch(start: number): Promise<void> {
    const reply = (await pool.run(sources.slice(start, start + BATCH_SIZE))) as Reply<P>;
    if (!Array.isArray(reply)) throw new HerbariumError(reply);
    reply.forEach(accept);
  }

  try {
    const length = Math.ceil(sources.length / BATCH_SIZE);
    await Promise.all(Array.from({ length }, (_, batch) => tagBatch(batch * BATCH_SIZE)));
  } finally {
    await pool.destroy();
  }
}
