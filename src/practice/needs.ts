/** Tells from its tags and its imports what a program needs in order to run. */
import { subtree } from "../labels/syntax.ts";
import type { Tags } from "../model/tags.ts";
import type { Module } from "../python/ast.ts";
import { STANDARD_MODULES } from "../taxonomy/default/table.generated.ts";

/** The standard modules that Pyodide leaves out, or that need a window, a process or a socket. */
const LEFT_OUT = new Set(
  "curses dbm idlelib msvcrt multiprocessing socket subprocess tkinter turtle winreg winsound".split(
    " ",
  ),
);

const CHANCE = new Set(["random", "secrets", "uuid"]);
const CLOCKS = new Set(["time", "datetime", "timeit"]);
const READINGS = /^(now|utcnow|today|time|timeit|perf_counter|process_time|monotonic|[cl]\w*time)$/;

/** A module that a program imports, and the names under which it then knows it. */
export interface Import {
  readonly module: string;
  readonly names: readonly string[];
}

/** The absolute imports of some code. */
export function importsOf(tree: Module): Import[] {
  const top = (name: string): string => name.split(".", 1).join();
  return subtree(tree).flatMap((node) => {
    if (node.type === "Import") {
      return node.names.map(({ name, asname }) => ({
        module: top(name),
        names: [asname ?? top(name)],
      }));
    }
    if (node.type !== "ImportFrom" || node.level > 0 || !node.module) return [];
    return [{ module: top(node.module), names: node.names.map((it) => it.asname ?? it.name) }];
  });
}

/** The modules that the tags name, which they do even where the code is held back. */
export function taggedModules(taxa: Tags): string[] {
  const pattern = /^import\/(?:standard|third_party)\/([^/.]+)/;
  return [...taxa.keys()].flatMap((taxon) => pattern.exec(taxon)?.[1] ?? []);
}

/** Whether the runner has this module. */
export function isProvided(module: string): boolean {
  return module === "pytest" || (STANDARD_MODULES.has(module) && !LEFT_OUT.has(module));
}

/** Whether two runs may differ, through chance or the clock. */
export function varies(modules: readonly string[], tree: Module, taxa: Tags): boolean {
  if (modules.some((module) => CHANCE.has(module))) return true;
  const called = subtree(tree).flatMap((node) => {
    if (node.type !== "Call") return [];
    if (node.func.type === "Attribute") return node.func.attr;
    return node.func.type === "Name" ? node.func.id : [];
  });
  const tagged = [...taxa.keys()].map((taxon) => taxon.split("/").slice(3).join());
  return (
    modules.some((it) => CLOCKS.has(it)) && [...called, ...tagged].some((it) => READINGS.test(it))
  );
}
