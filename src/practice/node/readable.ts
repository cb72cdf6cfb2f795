import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";

/**
 * What a process must be allowed to read to run a file of `node/`: the runner's folder, Pyodide and
 * its one dependency. Node 20.19 also asks leave for each place where it only looks for these.
 */
export function readablePaths(entry: string): string[] {
  const runner = dirname(dirname(entry));
  const pyodide = dirname(createRequire(entry).resolve("pyodide"));
  const webSockets = dirname(createRequire(pyodide + sep).resolve("ws"));
  const paths = new Set([
    runner,
    pyodide,
    webSockets,
    ...placesTried(runner, "package.json"),
    ...placesTried(runner, "node_modules/pyodide"),
    ...placesTried(pyodide, "node_modules/ws"),
  ]);
  // It misreads a list in which one path lies within another.
  return [...paths].filter((path) => ![...paths].some((other) => path.startsWith(other + sep)));
}

/** A name in a folder, then in each one above it, up to where it is found. */
function placesTried(folder: string, name: string): string[] {
  const place = join(folder, name);
  const isLast = existsSync(place) || dirname(folder) === folder;
  return isLast ? [place] : [place, ...placesTried(dirname(folder), name)];
}
