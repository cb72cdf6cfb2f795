import { basename } from "node:path";
import type { Catalogue } from "../../../../src/catalogue/types.ts";
import type { Warn } from "../../../../src/model/problem.ts";
import type { Options } from "../../options.ts";
import { createAliasFinder } from "./aliases.ts";
import { matchPaths } from "./patterns.ts";

type Level = keyof Options["publish"];

/** For each level, the paths of the programs that ask for it, or that the options put there. */
export function findHeldBack(
  { directory, programs }: Pick<Catalogue, "directory" | "programs">,
  patterns: Options["publish"],
  warn: Warn,
): Record<Level, Set<string>> {
  const aliasesOf = createAliasFinder(directory);
  const names = new Map(programs.map(({ path }) => [path, [path, ...aliasesOf(path)]]));
  const collection = {
    folder: basename(directory),
    paths: [...new Set([...names.values()].flat())],
  };

  function at(level: Level): Set<string> {
    const named = matchPaths(patterns[level], collection, warn);
    for (const { path, publication } of programs) if (publication === level) named.add(path);
    const found = [...names].filter(([, known]) => known.some((name) => named.has(name)));
    return new Set(found.map(([path]) => path));
  }

  return { never: at("never"), statement: at("statement") };
}
