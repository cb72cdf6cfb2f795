/** Runs jobs in Pyodide, under Node or in a worker, each in an interpreter of its own. */
import type { loadPyodide, PyodideAPI } from "pyodide";
import type { PyCallable } from "pyodide/ffi";
import type { Ending, Job, Notice } from "./types.ts";

type PyodideConfig = NonNullable<Parameters<typeof loadPyodide>[0]>;

/** `loadPyodide`, told where its files are. */
export type Load = (config: PyodideConfig) => Promise<PyodideAPI>;

/** What a job tells, and where it gets the lines that are typed. */
export interface Listener {
  hear(notice: Notice): void;
  /** Called only where Python can wait. `undefined` is the end of the input. */
  read(): Promise<string | undefined>;
}

/** JavaScript Promise Integration lets Python wait for a promise. */
export const HAS_JSPI = "Suspending" in WebAssembly;

const HARNESS = "/harness";
/** The harness copies these files anew each time it starts the program. */
const GIVEN = "/given";

/** A set of strings is then in the same order in every run, here and in the page. */
const SAME_HASHES = { PYTHONHASHSEED: "0" };

const ignore = (): void => undefined;

/** Python gets none of JavaScript's globals, and keeps its last words to itself if it dies. */
const bare = (): PyodideConfig => ({ jsglobals: {}, stdout: ignore, stderr: ignore });

/** The memory of a Python that has imported the harness. It restores ten times faster than a start. */
export async function makeSnapshot(
  load: Load,
  harness: Readonly<Record<string, string>>,
): Promise<Uint8Array> {
  const python = await load({ ...bare(), _makeSnapshot: true, env: SAME_HASHES });
  writeFiles(python, HARNESS, harness);
  python.runPython(`import sys; sys.path.append("${HARNESS}"); import _herbarium.main`);
  return python.makeMemorySnapshot();
}

/** An interpreter in which nothing has run. */
export function restore(load: Load, snapshot: Uint8Array): Promise<PyodideAPI> {
  return load({ ...bare(), _loadSnapshot: snapshot });
}

/** Uses up an interpreter. */
export async function runJob(python: PyodideAPI, job: Job, listener: Listener): Promise<Ending> {
  const { files, ...setup } = job.setup;
  let ending: Ending = { kind: "crashed" };
  const host = {
    tell: (json: string) => listener.hear(JSON.parse(json) as Notice),
    read: () => listener.read(),
    end: (json: string) => void (ending = JSON.parse(json) as Ending),
  };
  try {
    writeFiles(python, GIVEN, files);
    const main = python.pyimport("_herbarium.main.main") as PyCallable;
    const json = JSON.stringify({ ...job, setup });
    await (HAS_JSPI ? main.callPromising(json, host) : main(json, host));
  } catch {
    // A program that pauses has told so before it ends its interpreter. Any other has crashed.
  }
  return ending;
}

function writeFiles(python: PyodideAPI, root: string, files: Job["setup"]["files"]): void {
  python.FS.mkdirTree(root);
  for (const [path, content] of Object.entries(files)) {
    const file = `${root}/${path}`;
    python.FS.mkdirTree(file.slice(0, file.lastIndexOf("/")));
    python.FS.writeFile(file, content);
  }
}
