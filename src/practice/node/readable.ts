import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";

/**
 * What a process must be allowed to read to run a file of `node/`: the runner's folder, Pyodide and
 * its one dependency. Node 20.19 also asks leave for each place where it only looks for these.
 */
export function readablePaths(entry: string): string[] {
  const runner = dirname(dirname(entry));
  const pyodide = createRequire(entry).resolve("pyodide");
  const paths = [
    runner,
    ...manifestsAbove(runner),
    ...placesOf("pyodide", entry),
    ...placesOf("ws", pyodide),
  ];
  // It misreads a list in which one path lies within another.
  return [...new Set(paths)].filter((path) => !paths.some((it) => path.startsWith(it + sep)));
}

function manifestsAbove(folder: string): string[] {
  const manifest = join(dirname(folder), "package.json");
  return existsSync(manifest) ? [manifest] : [manifest, ...manifestsAbove(dirname(folder))];
}

/** Where a package is looked for until it is found, and its real folder. */
function placesOf(name: string, importer: string): string[] {
  const { resolve } = createRequire(importer);
  const places = (resolve.paths(name) ?? []).map((modules) => join(modules, name));
  return [...places.slice(0, places.findIndex(existsSync) + 1), dirname(resolve(name))];
}
