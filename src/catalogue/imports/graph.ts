import type { Source } from "../../sources/exercises/types.ts";
import type { Import } from "./relabel.ts";

/** By path, sorted lists of other programs. */
export type ImportGraph = ReadonlyMap<string, readonly string[]>;

/** A skipped file, such as `__init__.py`, is not a program, so the graph leaves it out. */
export function directImports(
  programs: readonly { readonly path: string; readonly imports: readonly Import[] }[],
  sources: readonly Source[],
): ImportGraph {
  const paths = new Set(programs.map(({ path }) => path));
  const owners = new Map(
    sources.flatMap(({ path, members }) => members.map((member) => [member.path, path])),
  );
  return new Map(
    programs.map(({ path, imports }) => {
      const files = imports.flatMap(({ resolution }) => resolution?.files ?? []);
      const imported = new Set(files.map((file) => owners.get(file) ?? file));
      return [path, [...imported].filter((it) => it !== path && paths.has(it)).sort()];
    }),
  );
}

export function transitiveImports(direct: ImportGraph): ImportGraph {
  return new Map(
    [...direct].map(([path, imported]) => {
      const reached = new Set(imported);
      for (const next of reached)
        for (const further of direct.get(next) ?? []) reached.add(further);
      reached.delete(path);
      return [path, [...reached].sort()];
    }),
  );
}

/** For each program, those that import it. */
export function invert(graph: ImportGraph): ImportGraph {
  const importers = new Map([...graph.keys()].map((path): [string, string[]] => [path, []]));
  for (const [path, imported] of graph) for (const it of imported) importers.get(it)?.push(path);
  return importers;
}
