import type { Loop, Subject } from "../../../../../src/practice/trace.ts";
import type { Check, Job, Replay, Setup } from "../../../../../src/practice/types.ts";
import { loadDraft } from "../../../ui/progress/store.ts";
import type { ExerciseFile } from "../format.ts";
import { Python, type Result, type Watcher } from "./python/python.ts";
import type { Terminal } from "./terminal.ts";

/** What a program runs with. */
export type Surroundings = Pick<ExerciseFile, "setup" | "dataFiles" | "unsolved">;

/** One press of a button. */
export interface Attempt {
  readonly code: string;
  readonly watch: Watcher;
  readonly signal: AbortSignal;
}

/** Runs, checks and traces programs in the same surroundings. */
export class Runner {
  readonly #python = new Python();
  readonly #surroundings: Surroundings;
  #data: Setup["files"] | undefined;
  #lastRun: Replay = { typed: [] };

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** What it takes to do the last run again, as far as it went. */
  get lastRun(): Replay {
    return this.#lastRun;
  }

  /** Where Python cannot wait for a line, the program is run anew with each one that is typed. */
  async run(
    kind: "run" | "step",
    words: string,
    terminal: Terminal,
    attempt: Attempt,
  ): Promise<Result> {
    const { code, signal } = attempt;
    const typed: string[] = [];
    const answers: (string | null)[] = [];
    const settings = { arguments: words, seed: Math.floor(Math.random() * 2 ** 32) };
    this.#lastRun = { ...settings, typed };
    const read = async (isSecret: boolean): Promise<string | undefined> => {
      const line = await terminal.read(isSecret, signal);
      if (line !== undefined) typed.push(line);
      return line;
    };
    const watch: Watcher = (news) => {
      if (signal.aborted) return;
      if (news.kind === "output") terminal.print(news.text);
      if (news.kind === "figure") terminal.showFigure(news.png);
      if (news.kind === "input")
        void read(news.isSecret).then((it) => signal.aborted || this.#python.answer(it));
      attempt.watch(news);
    };
    const jobIn = (setup: Setup): Job =>
      kind === "run"
        ? { kind, code, setup, ...settings, answers }
        : { kind, code, setup, subject: { kind: "live", ...settings, answers } };
    for (;;) {
      const result = await this.#do(jobIn, { ...attempt, watch });
      if (result.kind !== "paused") return result;
      answers.push((await read(result.isSecret)) ?? null);
    }
  }

  check(checks: readonly Check[], solution: string, attempt: Attempt): Promise<Result> {
    return this.#do(
      (setup) => ({ kind: "check", code: attempt.code, setup, checks, solution }),
      attempt,
    );
  }

  step(subject: Subject, attempt: Attempt): Promise<Result> {
    return this.#do((setup) => ({ kind: "step", code: attempt.code, setup, subject }), attempt);
  }

  async findLoop(subject: Subject, attempt: Attempt): Promise<Loop | undefined> {
    const { code } = attempt;
    const result = await this.#do((setup) => ({ kind: "findLoop", code, setup, subject }), attempt);
    return result.kind === "searched" ? result.loop : undefined;
  }

  stop(): void {
    this.#python.stop();
  }

  async #do(jobIn: (setup: Setup) => Job, { watch, signal }: Attempt): Promise<Result> {
    const setup = await this.#fetchSetup();
    return setup ? this.#python.run(jobIn(setup), watch, signal) : { kind: "unavailable" };
  }

  async #fetchSetup(): Promise<Setup | undefined> {
    const { setup, dataFiles, unsolved } = this.#surroundings;
    this.#data ??= await fetchFiles(dataFiles).catch(() => undefined);
    // An exercise whose solution is held back is imported as the student has written it.
    const own = Object.entries(unsolved).flatMap(([file, path]) => {
      const draft = loadDraft(path);
      return draft === undefined ? [] : [[file, draft] as const];
    });
    return (
      this.#data && {
        ...setup,
        files: { ...setup.files, ...this.#data, ...Object.fromEntries(own) },
      }
    );
  }
}

async function fetchFiles(files: ExerciseFile["dataFiles"]): Promise<Setup["files"]> {
  const fetching = files.map(async ({ path, url }) => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url}: ${response.status}`);
    return [path, new Uint8Array(await response.arrayBuffer())] as const;
  });
  return Object.fromEntries(await Promise.all(fetching));
}
