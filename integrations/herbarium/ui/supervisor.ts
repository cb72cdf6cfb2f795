/** How a task ends when its worker gives no result. */
export type Interruption =
  | { readonly kind: "runaway" }
  | { readonly kind: "abandoned" }
  /** The worker's script could not be loaded, or has crashed. */
  | { readonly kind: "unavailable" };

/** Gives the worker so many milliseconds from now on. `Infinity` lifts the limit. */
export type Allow = (milliseconds: number) => void;

export interface Task<Order, Report, Result> {
  /** Sent first, except those of these very objects that the worker has already had. */
  readonly setup?: readonly Order[];
  readonly order: Order;
  /** Hears each report, and ends the task by returning its result. */
  readonly hear: (report: Report, allow: Allow) => Result | undefined;
  /** Says that the result is no longer wanted. */
  readonly signal?: AbortSignal | undefined;
}

/** Gives tasks to a worker one at a time, and replaces it whenever it has to be stopped. */
export class Supervisor<Order extends object, Report> {
  readonly #create: () => Worker;
  readonly #graceMs: number;
  #worker: Worker | undefined;
  #sent = new WeakSet<Order>();
  #queue: Promise<unknown> = Promise.resolve();
  #interrupt: ((interruption: Interruption) => void) | undefined;

  /** An abandoned task may go on for `graceMs`, since most end sooner than a new worker starts. */
  constructor(create: () => Worker, graceMs: number) {
    this.#create = create;
    this.#graceMs = graceMs;
  }

  /** Starts the worker, if it is not running, and sends it the orders that it has not had. */
  prepare(setup: readonly Order[] = []): Worker {
    if (!this.#worker) {
      this.#worker = this.#create();
      this.#worker.onerror = () => this.stop({ kind: "unavailable" });
    }
    for (const order of setup) {
      if (!this.#sent.has(order)) this.#worker.postMessage(order);
      this.#sent.add(order);
    }
    return this.#worker;
  }

  /** Waits for the earlier tasks, then runs this one. */
  run<Result>(task: Task<Order, Report, Result>): Promise<Result | Interruption> {
    const turn = this.#queue.then(() => this.#execute(task));
    this.#queue = turn.catch(() => undefined);
    return turn;
  }

  /** Ends the worker, and with it the task under way. */
  stop(interruption: Interruption = { kind: "abandoned" }): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#sent = new WeakSet();
    this.#interrupt?.(interruption);
  }

  async #execute<Result>(task: Task<Order, Report, Result>): Promise<Result | Interruption> {
    const { signal } = task;
    if (signal?.aborted) return { kind: "abandoned" };
    const worker = this.prepare(task.setup);
    let limit: number | undefined;
    let grace: number | undefined;
    let hasReported = false;

    const allow: Allow = (milliseconds) => {
      clearTimeout(limit);
      if (milliseconds === Infinity) return;
      limit = window.setTimeout(() => this.stop({ kind: "runaway" }), milliseconds);
    };
    // A worker that has not reported may still be downloading, which a new one would do again.
    const startGrace = (): void => {
      if (!hasReported || !signal?.aborted) return;
      grace ??= window.setTimeout(() => this.stop(), this.#graceMs);
    };

    const outcome = await new Promise<Result | Interruption>((resolve) => {
      this.#interrupt = resolve;
      signal?.addEventListener("abort", startGrace);
      worker.onmessage = ({ data }: MessageEvent<Report>) => {
        hasReported = true;
        startGrace();
        const result = task.hear(data, allow);
        if (result !== undefined) resolve(result);
      };
      worker.postMessage(task.order);
    });
    worker.onmessage = null;
    signal?.removeEventListener("abort", startGrace);
    clearTimeout(limit);
    clearTimeout(grace);
    return signal?.aborted ? { kind: "abandoned" } : outcome;
  }
}
