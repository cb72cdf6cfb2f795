import { needsSpans } from "../../../../../src/pipeline/operations.ts";
import type { CostStrategy, Pipeline } from "../../../../../src/pipeline/types.ts";
import { fetchSpans, loadIndex } from "../../../ui/load-index.ts";
import type { Order, Report, Result } from "./protocol.ts";

/** How long one pattern or chain may run. */
const TIME_LIMIT_MS = 3000;
/** How long a run that nobody awaits may go on. Most end sooner than a new worker would start. */
const GRACE_MS = 300;

/** A worker, and the files of the index that it has been given. */
interface Engine {
  readonly worker: Worker;
  readonly files: Set<"programs" | "spans">;
  isBroken: boolean;
}

/** Runs pipelines one at a time in a worker, which it replaces whenever it has to stop it. */
export class Runner {
  #engine: Engine | undefined = startEngine();
  #spans: string | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** Gives nothing if the signal says that the result is no longer wanted. */
  async run(
    pipeline: Pipeline,
    strategy: CostStrategy,
    signal: AbortSignal,
  ): Promise<Result | undefined> {
    const turn = this.#queue
      .then(() => (signal.aborted ? undefined : this.#execute(pipeline, strategy, signal)))
      .catch((): Result => ({ kind: "unavailable" }));
    this.#queue = turn;
    const result = await turn;
    return signal.aborted ? undefined : result;
  }

  stop(): void {
    this.#engine?.worker.terminate();
    this.#engine = undefined;
  }

  async #execute(
    pipeline: Pipeline,
    strategy: CostStrategy,
    signal: AbortSignal,
  ): Promise<Result | undefined> {
    const [{ json }, spans] = await Promise.all([
      loadIndex(),
      this.#spans ?? (needsSpans(pipeline) ? fetchSpans() : undefined),
    ]);
    this.#spans = spans;
    if (signal.aborted) return undefined;
    if (this.#engine?.isBroken) this.stop();
    const { worker, files } = (this.#engine ??= startEngine());
    const send = (order: Order): void => worker.postMessage(order);
    for (const [kind, text] of [
      ["programs", json],
      ["spans", spans],
    ] as const) {
      if (text === undefined || files.has(kind)) continue;
      send({ kind, json: text });
      files.add(kind);
    }

    const start = performance.now();
    send({ kind: "run", pipeline, strategy });
    const result = await awaitResult(worker, signal);
    performance.measure("herbarium:pipeline", { start });
    if (result?.kind !== "outcome" && result?.kind !== "mistake") this.stop();
    return result;
  }
}

function startEngine(): Engine {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const engine: Engine = { worker, files: new Set(), isBroken: false };
  worker.addEventListener("error", () => (engine.isBroken = true));
  return engine;
}

function awaitResult(worker: Worker, signal: AbortSignal): Promise<Result | undefined> {
  return new Promise((resolve) => {
    let timer: number | undefined;
    signal.addEventListener("abort", () => setTimeout(() => resolve(undefined), GRACE_MS));
    worker.onerror = () => resolve({ kind: "unavailable" });
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      clearTimeout(timer);
      if (data.kind !== "watch") return resolve(data);
      const problem = data.blame;
      if (!problem) return;
      timer = window.setTimeout(() => resolve({ kind: "runaway", problem }), TIME_LIMIT_MS);
    };
  });
}
