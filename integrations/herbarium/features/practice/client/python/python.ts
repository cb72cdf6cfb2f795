import type { Ending, Job, Notice } from "../../../../../../src/practice/types.ts";
import { type Interruption, Supervisor } from "../../../../ui/supervisor.ts";
import type { Loading, Order, Report } from "./protocol.ts";

/** How long a program may go on without printing, asking, sleeping or starting another case. */
const SILENCE_MS = 15_000;
const LONGEST_SLEEP_S = 86_400;

export type Result = Ending | Interruption;

/** Hears how a job goes. */
export type Watcher = (news: Loading | { readonly kind: "started" } | Notice) => void;

/** Python in a worker. It is downloaded at the first job, and only then. */
export class Python {
  readonly #supervisor = new Supervisor<Order, Report>(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    0,
  );
  #setup: readonly Order[] = [];
  #answer: ((text: string | undefined) => void) | undefined;

  async run(job: Job, watch: Watcher, signal: AbortSignal): Promise<Result> {
    if (this.#setup.length === 0) watch({ kind: "loading", fraction: 0 });
    const result = await this.#supervisor.run({
      setup: this.#setup,
      order: { kind: "job", job },
      signal,
      hear: (report, allow) => {
        switch (report.kind) {
          case "loaded":
            this.#setup = [{ kind: "assets", assets: report.assets }];
            return undefined;
          case "input":
            allow(Infinity);
            this.#answer = (text) => {
              allow(SILENCE_MS);
              this.#supervisor.prepare([{ kind: "answer", text }]);
            };
            return void watch(report);
          case "sleeping":
            // A timer that is set further off than some 24 days rings at once.
            allow(report.seconds > LONGEST_SLEEP_S ? Infinity : SILENCE_MS + report.seconds * 1000);
            return void watch(report);
          case "loading":
            return void watch(report);
          case "started":
          case "output":
          case "figure":
          case "trying":
            allow(SILENCE_MS);
            return void watch(report);
          default:
            return report;
        }
      },
    });
    this.#answer = undefined;
    if (result.kind === "unavailable") this.stop();
    // A worker that has been stopped is replaced before the next run is asked for.
    else if (this.#setup.length > 0) this.#supervisor.prepare(this.#setup);
    return result;
  }

  /** Gives a line to the program that waits for one. */
  answer(text: string | undefined): void {
    this.#answer?.(text);
    this.#answer = undefined;
  }

  stop(): void {
    this.#setup = [];
    this.#supervisor.stop();
  }
}
