/** Runs jobs in Pyodide, under Node or in a worker, each in an interpreter of its own. */
import type { loadPyodide, PyodideAPI } from "pyodide";
import type { PyCallable } from "pyodide/ffi";
import { installWheels } from "./packages/wheels.ts";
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

/** How long packages may take to load. */
export const LOADING_LIMIT_S = 120;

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

/** Installs and imports the packages of a job, if it has any. Tells whether it could. */
export async function loadPackages(python: PyodideAPI, { setup }: Job): Promise<boolean> {
  const { modules = [], wheels = [] } = setup.packages ?? {};
  if (wheels.length === 0) return true;
  try {
    await installWheels(python, wheels);
    (python.pyimport("_herbarium.packages.prepare") as PyCallable)(modules);
    return true;
  } catch {
    return false;
  }
}

/** Uses up an interpreter. Tests that the stand-in for pytest refuses run again on the real one. */
export async function runJob(python: PyodideAPI, job: Job, listener: Listener): Promise<Ending> {
  const ending = await runOnce(python, job, listener);
  const { pytest = [] } = job.setup.packages ?? {};
  const cases = ending.kind === "checked" ? ending.cases : [];
  const isRefused = cases.some(({ error }) => /^(_?pytest|py$)/.test(error?.lacks ?? ""));
  if (!isRefused || pytest.length === 0) return ending;
  // The page must not take this wait for a loop without end.
  listener.hear({ kind: "sleeping", seconds: LOADING_LIMIT_S });
  try {
    await installWheels(python, pytest);
  } catch {
    return ending;
  }
  return runOnce(python, job, listener);
}

async function runOnce(python: PyodideAPI, job: Job, listener: Listener): Promise<Ending> {
  const { files } = job.setup;
  const setup = { ...job.setup, files: undefined, packages: undefined };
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
