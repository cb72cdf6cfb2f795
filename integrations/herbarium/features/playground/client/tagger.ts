import { PLAYGROUND_FILE } from "../format.ts";
import { urls } from "../../../site/runtime.ts";
import type { Order, Outcome, Report } from "./protocol.ts";

/** A teacher's query or pattern may never end on some program. */
const TIME_LIMIT_MS = 15_000;
/** How long a run that nobody awaits may go on. Most end sooner than a new worker would start. */
const GRACE_MS = 1500;

/** Tags the latest text in a worker, which it replaces whenever it has to stop it. */
export class Tagger {
  readonly #onOutcome: (outcome: Outcome) => void;
  #worker: Worker | undefined;
  #state: "idle" | "loading" | "running" = "idle";
  /** What was asked since the run under way was ordered. */
  #next: string | undefined;
  #timer: number | undefined;

  /** The listener hears only of the latest text. */
  constructor(onOutcome: (outcome: Outcome) => void) {
    this.#onOutcome = onOutcome;
  }

  tag(code: string): void {
    if (this.#state === "idle") return this.#order(code);
    if (this.#state === "running" && this.#next === undefined) this.#allow(GRACE_MS);
    this.#next = code;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#state = "idle";
  }

  #order(code: string): void {
    this.#state = "loading";
    this.#next = undefined;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ rules: urls.file(PLAYGROUND_FILE), code } satisfies Order);
  }

  #start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onerror = () => this.#finish({ kind: "unavailable" });
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if (data.kind !== "started") return this.#finish(data);
      this.#state = "running";
      this.#allow(this.#next === undefined ? TIME_LIMIT_MS : GRACE_MS);
    };
    return worker;
  }

  #allow(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#finish({ kind: "runaway" }), milliseconds);
  }

  #finish(outcome: Outcome): void {
    clearTimeout(this.#timer);
    this.#state = "idle";
    if (outcome.kind !== "analysis") this.stop();
    if (this.#next === undefined) this.#onOutcome(outcome);
    else this.#order(this.#next);
  }
}
