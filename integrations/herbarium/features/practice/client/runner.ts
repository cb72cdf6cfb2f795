import type { Setup } from "../../../../../src/practice/types.ts";
import type { ExerciseFile } from "../format.ts";
import { Python, type Result, type Watcher } from "./python/python.ts";
import type { Terminal } from "./terminal.ts";

/** Runs and checks answers to one exercise. */
export class Runner {
  readonly #python = new Python();
  readonly #exercise: ExerciseFile;
  #setup: Setup | undefined;

  constructor(exercise: ExerciseFile) {
    this.#exercise = exercise;
  }

  /** Where Python cannot wait for a line, the program is run anew with each one that is typed. */
  async run(
    code: string,
    terminal: Terminal,
    watch: Watcher,
    signal: AbortSignal,
  ): Promise<Result> {
    const setup = await this.#fetchSetup();
    if (!setup) return { kind: "unavailable" };
    const show: Watcher = (news) => {
      if (signal.aborted) return;
      if (news.kind === "output") terminal.print(news.text);
      if (news.kind === "input")
        void terminal.read(signal).then((it) => signal.aborted || this.#python.answer(it));
      watch(news);
    };
    const seed = Math.floor(Math.random() * 2 ** 32);
    const answers: (string | null)[] = [];
    for (;;) {
      const result = await this.#python.run(
        { kind: "run", code, setup, seed, answers },
        show,
        signal,
      );
      if (result.kind !== "paused") return result;
      answers.push((await terminal.read(signal)) ?? null);
    }
  }

  async check(code: string, watch: Watcher, signal: AbortSignal): Promise<Result> {
    const setup = await this.#fetchSetup();
    if (!setup) return { kind: "unavailable" };
    const { checks, solution } = this.#exercise;
    return this.#python.run({ kind: "check", code, setup, checks, solution }, watch, signal);
  }

  stop(): void {
    this.#python.stop();
  }

  async #fetchSetup(): Promise<Setup | undefined> {
    const { setup, dataFiles } = this.#exercise;
    if (this.#setup) return this.#setup;
    const fetching = dataFiles.map(async ({ path, url }) => [path, await fetchBytes(url)] as const);
    const data = await Promise.all(fetching).catch(() => undefined);
    this.#setup = data && { ...setup, files: { ...setup.files, ...Object.fromEntries(data) } };
    return this.#setup;
  }
}

async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}
