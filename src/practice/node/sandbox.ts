import { type ChildProcess, fork } from "node:child_process";
import { dirname, extname } from "node:path";
import { fileURLToPath } from "node:url";
import { HerbariumError } from "../../model/problem.ts";
import { LOADING_LIMIT_S } from "../interpreter.ts";
import type { Ending, Job } from "../types.ts";
import type { Order, Report } from "./child.ts";
import { readablePaths } from "./readable.ts";

export type Result = Ending | { readonly kind: "runaway" };

const HERE = fileURLToPath(import.meta.url);
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The memory of a started Python, which all sandboxes share since the first start takes seconds. */
let snapshot: Promise<Uint8Array | undefined> | undefined;

/** Runs jobs one at a time in a child process, which it replaces whenever it has to end it. */
export class Sandbox {
  #child: ChildProcess | undefined;

  async run(job: Job, limitMs: number): Promise<Result> {
    const isUsed = this.#child !== undefined;
    const child = this.#child ?? (await this.#start());
    let isLate = false;
    const loadingMs = job.setup.packages?.wheels.length ? LOADING_LIMIT_S * 1000 : 0;
    const allowedMs = Math.min(limitMs + loadingMs, LONGEST_TIMER_MS);
    const timer = setTimeout(() => (isLate = child.kill("SIGKILL")), allowedMs);
    const report = await ask(child, { kind: "job", job });
    clearTimeout(timer);
    if (!isLate && report && report.kind !== "started" && report.kind !== "crashed") return report;
    this.close();
    if (isLate) return { kind: "runaway" };
    // The crash may be the work of a timer that an earlier program has left.
    return isUsed ? this.run(job, limitMs) : { kind: "crashed" };
  }

  close(): void {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  async #start(): Promise<ChildProcess> {
    const child = (this.#child = startChild());
    const starting = Promise.resolve(snapshot).then((it) =>
      ask(child, { kind: "start", snapshot: it }),
    );
    snapshot ??= starting.then((it) => (it?.kind === "started" ? it.snapshot : undefined));
    if (await starting) return child;
    throw new HerbariumError({
      message: "Python could not be started",
      hint: "Run the command again with HERBARIUM_DEBUG=1 to see why.",
    });
  }
}

/** It has no environment, cannot write or start a process, and reads only the runner's own files. */
function startChild(): ChildProcess {
  const isStable = process.allowedNodeEnvironmentFlags.has("--permission");
  return fork(`${dirname(HERE)}/child${extname(HERE)}`, {
    execArgv: [
      isStable ? "--permission" : "--experimental-permission",
      ...readablePaths(HERE).map((path) => `--allow-fs-read=${path}`),
    ],
    env: {},
    serialization: "advanced",
    stdio: ["ignore", "ignore", process.env.HERBARIUM_DEBUG ? "inherit" : "ignore", "ipc"],
  });
}

/** Gives nothing if the child ends first. */
function ask(child: ChildProcess, order: Order): Promise<Report | undefined> {
  return new Promise((resolve) => {
    const settle = (report?: Report): void => {
      child.off("message", settle).off("exit", fail);
      resolve(report);
    };
    const fail = (): void => settle();
    child.on("message", settle).on("exit", fail);
    child.send(order, (error) => error && fail());
  });
}
