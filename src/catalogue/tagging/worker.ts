/** The entry point of a thread of the pool. */
import { workerData } from "node:worker_threads";
import { HerbariumError, type Problem } from "../../model/problem.ts";
import type { Source } from "../../sources/exercises/types.ts";
import { loadEngine } from "./engine.ts";
import { createTagger } from "./tagger.ts";
import type { Job, Purpose, Result, Tagger } from "./types.ts";

/** An error would lose its class on the way back. */
export type Reply<P extends Purpose> = Result<P>[] | Problem;

// Tinypool puts its own data first.
const [, job] = workerData as [unknown, Job<Purpose>];
let loading: Promise<Tagger<Purpose>> | undefined;

export default async function tagBatch(sources: readonly Source[]): Promise<Reply<Purpose>> {
  try {
    const tagger = await (loading ??= loadEngine(job.tagSettings).then((it) =>
      createTagger(job, it),
    ));
    const results: Result<Purpose>[] = [];
    for (const source of sources) results.push(await tagger(source));
    return results;
  } catch (error) {
    if (error instanceof HerbariumError) return error.problem;
    throw error;
  }
}
