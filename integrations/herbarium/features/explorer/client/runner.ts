import type { Problem } from "../../../../../src/model/problem.ts";
import { needsSpans } from "../../../../../src/pipeline/operations.ts";
import type { CostStrategy, Pipeline } from "../../../../../src/pipeline/types.ts";
import { fetchSpans, loadIndex } from "../../../ui/load-index.ts";
import { Supervisor } from "../../../ui/supervisor.ts";
import type { Order, Report, Result } from "./protocol.ts";

/** How long one pattern or chain may run. */
const TIME_LIMIT_MS = 3000;
const GRACE_MS = 300;

/** Runs pipelines one at a time in a worker, and fetches the files of the index that they need. */
export class Runner {
  readonly #supervisor = new Supervisor<Order, Report>(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    GRACE_MS,
  );
  #programs: Order | undefined;
  #spans: Order | undefined;

  constructor() {
    this.#supervisor.prepare();
  }

  /** Gives nothing if the signal says that the result is no longer wanted. */
  async run(
    pipeline: Pipeline,
    strategy: CostStrategy,
    signal: AbortSignal,
  ): Promise<Result | undefined> {
    const setup = await this.#fetchFiles(pipeline).catch(() => undefined);
    if (signal.aborted) return undefined;
    if (!setup) return { kind: "unavailable" };

    let blame: Problem | undefined;
    const start = performance.now();
    const result = await this.#supervisor.run({
      setup,
      order: { kind: "run", pipeline, strategy },
      signal,
      hear(report, allow) {
        if (report.kind !== "watch") return report;
        blame = report.blame;
        allow(blame ? TIME_LIMIT_MS : Infinity);
        return undefined;
      },
    });
    performance.measure("herbarium:pipeline", { start });
    if (result.kind === "abandoned") return undefined;
    return result.kind === "runaway" ? blame && { kind: "runaway", problem: blame } : result;
  }

  stop(): void {
    this.#supervisor.stop();
  }

  async #fetchFiles(pipeline: Pipeline): Promise<Order[]> {
    const lacksSpans = !this.#spans && needsSpans(pipeline);
    const [{ json }, spans] = await Promise.all([loadIndex(), lacksSpans && fetchSpans()]);
    this.#programs ??= { kind: "programs", json };
    if (spans) this.#spans ??= { kind: "spans", json: spans };
    return this.#spans ? [this.#programs, this.#spans] : [this.#programs];
  }
}
