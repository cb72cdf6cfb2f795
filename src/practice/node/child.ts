/** The process in which `herbarium test` runs programs. It may read only its own code. */
import { constants, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadPyodide, type PyodideAPI } from "pyodide";
import { loadPackages, makeSnapshot, restore, runJob } from "../interpreter.ts";
import { hasWheels } from "../packages/wheels.ts";
import type { Ending, Job } from "../types.ts";
import { markState } from "./rewind.ts";

export type Order =
  /** Without a snapshot, the child makes one. */
  | { readonly kind: "start"; readonly snapshot: Uint8Array | undefined }
  | { readonly kind: "job"; readonly job: Job };

export type Report = Ending | { readonly kind: "started"; readonly snapshot?: Uint8Array };

const HARNESS = fileURLToPath(new URL("../python", import.meta.url));

// Pyodide asks this function for the flags of `open`, and a process without permissions lacks it.
Object.assign(process, { binding: () => ({ fs: constants }) });

let snapshot: Uint8Array = new Uint8Array();
let current: { readonly python: PyodideAPI; readonly rewind: () => boolean } | undefined;

process.on("message", (order: Order) => void obey(order).then((report) => process.send?.(report)));

async function obey(order: Order): Promise<Report> {
  if (order.kind === "job") {
    const listener = { hear: () => undefined, read: () => Promise.resolve(undefined) };
    const python = await freshPython();
    // A package that cannot be loaded is then reported as a missing module.
    await loadPackages(python, order.job);
    return runJob(python, order.job, listener);
  }
  // A message gives its bytes at any offset, and Pyodide reads them four at a time.
  snapshot = order.snapshot
    ? new Uint8Array(order.snapshot)
    : await makeSnapshot(loadPyodide, readHarness());
  // This is no part of the first program's time.
  await freshPython();
  return order.snapshot ? { kind: "started" } : { kind: "started", snapshot };
}

async function freshPython(): Promise<PyodideAPI> {
  if (current && !hasWheels(current.python) && current.rewind()) return current.python;
  const python = await restore(loadPyodide, snapshot);
  current = { python, rewind: markState(python) };
  return python;
}

function readHarness(): Record<string, string> {
  const names = readdirSync(HARNESS, { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    names
      .filter((name) => name.endsWith(".py"))
      .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(HARNESS, name), "utf8")]),
  );
}
