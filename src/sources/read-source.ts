import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Warn } from "../model/problem.ts";
import { kindOf, withoutExtension, type SourceKind } from "../model/file-kinds.ts";
import { MAX_NOTEBOOK_SIZE, MAX_PROGRAM_SIZE } from "./limits.ts";
import { readText } from "./read-text.ts";
import type { Source } from "./types.ts";

export function readSource(
  directory: string,
  path: string,
  companion: string | undefined,
  warn: Warn,
): Source {
  const kind = kindOf(path) ?? "python";
  const read = (name: string, its: SourceKind): string => {
    const limit = its === "notebook" ? MAX_NOTEBOOK_SIZE : MAX_PROGRAM_SIZE;
    return readText(resolve(directory, name), { name, limit, python: its === "python", warn });
  };
  const source = { path, kind, text: read(path, kind) };
  if (companion === undefined) return source;
  return { ...source, companion: { path: companion, text: read(companion, "markdown") } };
}

/** Reads a file that is named on its own, with the statement beside it. */
export function readLoneSource(file: string, warn: Warn): Source {
  const companion = `${withoutExtension(file)}.md`;
  const hasCompanion = kindOf(file) === "python" && existsSync(companion);
  return readSource(".", file, hasCompanion ? companion : undefined, warn);
}

/** For each Python file that has one, the Markdown file of the same name in either Unicode form. */
export function pairCompanions(
  modules: readonly string[],
  files: readonly string[],
): Map<string, string> {
  const markdown = files.filter((path) => kindOf(path) === "markdown");
  const byStem = new Map(markdown.map((path) => [withoutExtension(path).normalize(), path]));
  for (const path of markdown) byStem.set(withoutExtension(path), path);
  return new Map(
    modules.flatMap((path) => {
      const stem = withoutExtension(path);
      const companion = byStem.get(stem) ?? byStem.get(stem.normalize());
      return companion === undefined ? [] : [[path, companion]];
    }),
  );
}
