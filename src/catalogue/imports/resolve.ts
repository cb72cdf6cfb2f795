import { posix } from "node:path";
import type { ImportRequest } from "../../labels/types.ts";
import { withoutExtension } from "../../model/file-kinds.ts";
import type { Source } from "../../sources/exercises/types.ts";
import { STANDARD_MODULES } from "../../taxonomy/default/table.generated.ts";

/** Where an import leads, if it stays in the collection. */
export interface Resolution {
  /** The path of the module or package, without an extension. */
  readonly module: string;
  /** The files that it runs: packages on the way, the module, and submodules that it names. */
  readonly files: readonly string[];
}

export type Resolver = (importer: string, request: ImportRequest) => Resolution | undefined;

/** Compiled or frozen into CPython, which finds them before it looks in any folder. */
const BUILT_IN = new Set(
  "abc atexit builtins codecs errno gc io itertools marshal os site stat sys time".split(" "),
);

/** A solution runs in the place of its starter, wherever it is kept. */
export function importerOf({ path, members }: Source): string {
  return members.find(({ role }) => role === "starter")?.path ?? path;
}

/** Resolves as Python would: from the program's own folder, then from the root. */
export function createResolver(modules: readonly string[]): Resolver {
  const byName = new Map(modules.map((path) => [withoutExtension(path).normalize("NFKC"), path]));
  const fileOf = (name: string): string | undefined =>
    byName.get(posix.join(name, "__init__")) ?? byName.get(name);

  function from(folder: string, { module, names, level }: ImportRequest): Resolution | undefined {
    const parts = module === "" ? [] : module.split(".");
    const steps = parts.map((_, i) => posix.join(folder, ...parts.slice(0, i + 1)));
    const target = steps.at(-1) ?? folder;
    // A folder without `__init__.py` does not shadow a standard module.
    const isBareFolder = fileOf(steps[0] ?? folder) === undefined;
    if (level === 0 && isBareFolder && STANDARD_MODULES.has(parts[0] ?? "")) return undefined;
    const submodules = names.map((name) => posix.join(target, name));
    if (![target, ...submodules].some(fileOf)) return undefined;
    const files = [...steps, ...submodules].flatMap((name) => fileOf(name) ?? []);
    return { module: module && target, files };
  }

  // Most imports name a library, and no file has their first name: skip the search.
  const words = new Set([...byName.keys()].flatMap((name) => name.split("/")));

  return (importer, request) => {
    const { module, level } = request;
    const [first = ""] = module.split(".", 1);
    if (level === 0 && (BUILT_IN.has(first) || !words.has(first))) return undefined;
    const folder = posix.dirname(importer).normalize("NFKC");
    if (level > 0) {
      const ancestor = posix.join(folder, "../".repeat(level - 1), ".");
      // `from . import name` can only mean a module of the collection.
      return from(ancestor, request) ?? (module === "" ? { module, files: [] } : undefined);
    }
    // A `random.py` that imports `random` means the standard module.
    const isOther = (it: Resolution | undefined): boolean =>
      it !== undefined && fileOf(it.module) !== importer;
    return [from(folder, request), from(".", request)].find(isOther);
  };
}
