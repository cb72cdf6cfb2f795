/** Tells from its tags and its imports what a program needs in order to run. */
import { subtree } from "../labels/syntax.ts";
import type { Tags } from "../model/tags.ts";
import type { Module, Node } from "../python/ast.ts";
import { STANDARD_MODULES } from "../taxonomy/default/table.generated.ts";
import { calledName, isImport } from "./checks/names.ts";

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

const PLOTTERS = new Set(["matplotlib", "pylab"]);
const PLOT = /^(plot|hist|boxplot|bar|barh|scatter|pie)$/;

const IMPORTED = /(?<=^[ \t]*(import|from) +)\w+(, *\w+)*/gm;
const DOWNLOAD = /^url(open|retrieve)$/;
const IMPORT_TAXON = /^import\/(?:standard|third_party)\/([^/.]+)/;

/** The modules that some code imports by their absolute names. */
export function importsOf(root: Node): string[] {
  return subtree(root)
    .flatMap((node) => {
      if (node.type === "Import") return node.names.map(({ name }) => name);
      return node.type === "ImportFrom" && node.level === 0 ? (node.module ?? []) : [];
    })
    .map((name) => name.replace(/\..*/, ""));
}

/** What is known of a program's needs. Its tags tell some even where its code is held back. */
export interface Uses {
  readonly modules: readonly string[];
  /** The names of the functions and methods that it calls. */
  readonly calls: readonly string[];
}

/** `tags` are those of the program and of the exercises that it imports. */
export function usesOf(trees: readonly Module[], tags: readonly Tags[]): Uses {
  const nodes = trees.flatMap(subtree);
  const taxa = tags.flatMap((it) => [...it.keys()]);
  const tagged = taxa.flatMap((taxon) => IMPORT_TAXON.exec(taxon)?.[1] ?? []);
  // A program can do without a module that it only tries to import.
  const tried = nodes
    .flatMap((it) => (it.type === "Try" ? it.body.filter(isImport) : []))
    .flatMap(importsOf);
  const modules = new Set([...trees.flatMap(importsOf), ...tagged]);
  if (modules.has("numpy") && nodes.some(namesRandom)) modules.add("random");
  return {
    modules: [...modules].filter((it) => isProvided(it) || !tried.includes(it)),
    calls: [
      ...nodes.flatMap((node) => calledName(node) ?? []),
      ...taxa.map((taxon) => taxon.split("/").slice(3).join()),
    ],
  };
}

/** numpy has a module of that name too. */
function namesRandom(node: Node): boolean {
  if (node.type === "Attribute") return node.attr === "random";
  const name = node.type === "ImportFrom" ? node.module : node.type === "alias" ? node.name : "";
  return /(^|\.)random$/.test(name ?? "");
}

/** The modules that the runner lacks. `isLocal` tells those that come with the exercise. */
export function lacksOf({ modules, calls }: Uses, isLocal: (module: string) => boolean): string[] {
  const downloads = modules.includes("urllib") && calls.some((it) => DOWNLOAD.test(it));
  const absent = modules.filter((it) => !isProvided(it) && !isLocal(it));
  return downloads ? [...absent, "urllib.request"] : absent;
}

/** The modules that the runner lacks, among those of some tests and the one that draws. */
export function wantsOf(uses: Uses, tests: readonly string[]): string[] {
  const imported = tests
    .flatMap((text) => text.match(IMPORTED) ?? [])
    .flatMap((it) => it.split(/, */));
  return [...new Set([...imported, ...(draws(uses) ? ["matplotlib"] : [])])].filter(
    (it) => !isProvided(it),
  );
}

/** Whether it makes figures, which no check looks at. pandas has matplotlib draw them. */
export function draws({ modules, calls }: Uses): boolean {
  const plots = modules.includes("pandas") && calls.some((it) => PLOT.test(it));
  return plots || modules.some((it) => PLOTTERS.has(it));
}

/** Whether two runs may differ, through chance or the clock. */
export function varies({ modules, calls }: Uses): boolean {
  return modules.some(
    (module) => CHANCE.has(module) || calls.some((it) => CLOCKS.get(module)?.test(it)),
  );
}

function isProvided(module: string): boolean {
  return TEST_TOOLS.has(module) || (STANDARD_MODULES.has(module) && !LEFT_OUT.has(module));
}
