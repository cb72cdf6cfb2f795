import { urls } from "../../site/runtime.ts";
import { Supervisor } from "../supervisor.ts";
import type { Reading } from "./analyse.ts";
import { PLAYGROUND_FILE } from "./format.ts";
import type { Order, Outcome, Report } from "./protocol.ts";

/** A teacher's query or pattern may never end on some program. */
const TIME_LIMIT_MS = 15_000;
const GRACE_MS = 1500;

/** Tags programs in a worker, as the build would. */
export class Tagger {
  readonly #supervisor = new Supervisor<Order, Report>(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
    GRACE_MS,
  );
  #latest = new AbortController();

  /** Gives nothing if another text is asked for in the meantime. */
  async tag(code: string, reading: Reading = "program"): Promise<Outcome | undefined> {
    this.#latest.abort();
    this.#latest = new AbortController();
    const outcome = await this.#supervisor.run({
      order: { tagSettings: urls.file(PLAYGROUND_FILE), code, reading },
      signal: this.#latest.signal,
      hear: (report, allow) => (report.kind === "started" ? void allow(TIME_LIMIT_MS) : report),
    });
    // The worker may be left with a failed download or with half-filled tables.
    if (outcome.kind === "failure" || outcome.kind === "unavailable") this.stop();
    return outcome.kind === "abandoned" ? undefined : outcome;
  }

  stop(): void {
    this.#supervisor.stop();
  }
}
