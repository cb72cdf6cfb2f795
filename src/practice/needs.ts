/** Tells from its tags and its imports what a program needs in order to run. */
import { subtree } from "../labels/syntax.ts";
import type { Tags } from "../model/tags.ts";
import type { Module, Node } from "../python/ast.ts";
import { STANDARD_MODULES } from "../taxonomy/default/table.generated.ts";
import { calleeOf, isImport } from "./checks/names.ts";

/** The standard modules that Pyodide leaves out, or that need a window, a process or a socket. */
const LEFT_OUT = new Set(
  "curses dbm idlelib msvcrt multiprocessing socket subprocess tkinter turtle winreg winsound".split(
    " ",
  ),
);

/** The harness stands in for these. */
const TEST_TOOLS = new Set(["pytest", "nose", "mock"]);

const CHANCE = new Set(["random", "secrets", "uuid", "timeit"]);

/** By module, the functions that read the clock. */
const CLOCKS = new Map([
  ["datetime", /^(now|utcnow|today)$/],
  ["time", /^(\w*time|perf_counter|monotonic)(_ns)?$/],
]);

/** The modules that some code imports by their absolute names. */
export function importsOf(root: Node): string[] {
  return subtree(root)
    .flatMap((node) => {
      if (node.type === "Import") return node.names.map(({ name }) => name);
      return node.type === "ImportFrom" && node.level === 0 ? (node.module ?? []) : [];
    })
    .map((name) => name.replace(/\..*/, ""));
}

/** Those that it can do without. */
export function optionalImportsOf(tree: Module): string[] {
  return subtree(tree).flatMap((it) =>
    it.type === "Try" ? it.body.filter(isImport).flatMap(importsOf) : [],
  );
}

/** The modules that the tags name, which they do even where the code is held back. */
export function taggedModules(taxa: Tags): string[] {
  const pattern = /^import\/(?:standard|third_party)\/([^/.]+)/;
  return [...taxa.keys()].flatMap((taxon) => pattern.exec(taxon)?.[1] ?? []);
}

/** Whether the runner has this module. */
export function isProvided(module: string): boolean {
  return TEST_TOOLS.has(module) || (STANDARD_MODULES.has(module) && !LEFT_OUT.has(module));
}

/** Whether two runs may differ, through chance or the clock. */
export function varies(modules: readonly string[], tree: Module, taxa: Tags): boolean {
  if (modules.some((module) => CHANCE.has(module))) return true;
  const called = subtree(tree).flatMap((node) => calleeOf(node) ?? []);
  const tagged = [...taxa.keys()].map((taxon) => taxon.split("/").slice(3).join());
  return modules.some((module) =>
    [...called, ...tagged].some((it) => CLOCKS.get(module)?.test(it)),
  );
}
