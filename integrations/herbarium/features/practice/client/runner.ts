import type { Setup } from "../../../../../src/practice/types.ts";
import { loadProgress } from "../../../ui/progress/store.ts";
import type { ExerciseFile } from "../format.ts";
import { Python, type Result, type Watcher } from "./python/python.ts";
import type { Terminal } from "./terminal.ts";

/** Runs and checks answers to one exercise. */
export class Runner {
  readonly #python = new Python();
  readonly #exercise: ExerciseFile;
  #data: Setup["files"] | undefined;

  constructor(exercise: ExerciseFile) {
    this.#exercise = exercise;
  }

  /** Where Python cannot wait for a line, the program is run anew with each one that is typed. */
  async run(
    code: string,
    words: string,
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
        { kind: "run", code, setup, arguments: words, seed, answers },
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
    const { setup, dataFiles, unsolved } = this.#exercise;
    this.#data ??= await fetchFiles(dataFiles).catch(() => undefined);
    // An exercise whose solution is held back is imported as the student has written it.
    const own = Object.entries(unsolved).flatMap(([file, path]) => {
      const draft = loadProgress().drafts?.[path];
      return draft ? [[file, draft.code] as const] : [];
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
