import { statSync } from "node:fs";
import { join } from "node:path";
import { splitSection } from "../../model/file-kinds.ts";
import type { Problem } from "../../model/problem.ts";
import { createFolderTagger } from "../tag-folder.ts";
import { transitiveImports, type ImportGraph } from "../imports/graph.ts";
import type { CatalogueOptions } from "../types.ts";
import type { DatabaseEntry } from "./entry.ts";

export interface Database {
  readonly programs: readonly (DatabaseEntry & { path: string; timestamp: string })[];
  readonly importations: ImportGraph;
  readonly warnings: readonly Problem[];
}

export async function collectDatabase(
  options: CatalogueOptions & { readonly timestamps: boolean },
): Promise<Database> {
  const { views, imports, warnings } = await createFolderTagger(options, "database")();
  const programs = [...views].map(([path, entry]) => {
    const timestamp = options.timestamps
      ? timestampOf(join(options.directory, splitSection(path).file))
      : "";
    return { ...entry, path, timestamp };
  });
  return { programs, importations: transitiveImports(imports), warnings };
}

/** In local time, as Python prints a `datetime`. */
function timestampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return "";
  const microseconds = Math.round(stats.mtimeMs * 1000);
  const offset = stats.mtime.getTimezoneOffset() * 60;
  const local = new Date((Math.floor(microseconds / 1e6) - offset) * 1000);
  const seconds = local.toISOString().slice(0, 19).replace("T", " ");
  const fraction = microseconds % 1e6;
  return fraction > 0 ? `${seconds}.${String(fraction).padStart(6, "0")}` : seconds;
}
