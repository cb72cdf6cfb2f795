import type { PyodideAPI } from "pyodide";
import {
  loadPackages,
  makeSnapshot,
  restore,
  runJob,
} from "../../../../../../src/practice/interpreter.ts";
import type { Job } from "../../../../../../src/practice/types.ts";
import { download, loaderOf } from "./download.ts";
import { keptSnapshot } from "./kept-snapshot.ts";
import type { Assets, Order, Report } from "./protocol.ts";

const SOURCES = import.meta.glob<string>("../../../../../../src/practice/python/**/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** By path within their folder. The option `base` would give that, but Astro 5's Vite lacks it. */
const HARNESS = Object.fromEntries(
  Object.entries(SOURCES).map(([path, code]) => [path.replace(/.*\/practice\/python\//, ""), code]),
);

/** Gives an interpreter in which nothing has run. */
type Supply = () => Promise<PyodideAPI>;

let supply: Promise<Supply> | undefined;
/** Made while the student reads or types, so that the next run starts at once. */
let spare: Promise<PyodideAPI | undefined> | undefined;
let answer: ((text: string | undefined) => void) | undefined;

// Pyodide would open one for each interpreter, which could then never be collected.
Reflect.deleteProperty(globalThis, "MessageChannel");

const report = (message: Report): void => postMessage(message);

addEventListener("message", ({ data: order }: MessageEvent<Order>) => {
  if (order.kind === "answer") answer?.(order.text);
  else if (order.kind === "job") void run(order.job);
  else {
    supply ??= supplyOf(order.assets);
    spare ??= prepare();
  }
});

async function run(job: Job): Promise<void> {
  const python = await (spare ?? prepare());
  if (job.setup.packages?.wheels.length) report({ kind: "loading", fraction: 1 });
  if (!python || !(await loadPackages(python, job))) return report({ kind: "unavailable" });
  report({ kind: "started" });
  report(
    await runJob(python, job, { hear: report, read: () => new Promise((it) => (answer = it)) }),
  );
  spare = prepare();
}

function prepare(): Promise<PyodideAPI | undefined> {
  supply ??= fetchAssets().then(supplyOf);
  return supply.then((create) => create()).catch(() => undefined);
}

async function fetchAssets(): Promise<Assets> {
  const files = await download((fraction) => report({ kind: "loading", fraction }));
  const snapshot = await keptSnapshot(async () => {
    const memory = await makeSnapshot(await loaderOf(files), HARNESS);
    return new Blob([memory.slice()]);
  });
  const assets = { ...files, snapshot };
  report({ kind: "loaded", assets });
  return assets;
}

async function supplyOf(assets: Assets): Promise<Supply> {
  const [load, memory] = await Promise.all([loaderOf(assets), assets.snapshot.arrayBuffer()]);
  return () => restore(load, new Uint8Array(memory));
}
