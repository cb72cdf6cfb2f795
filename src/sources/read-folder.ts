import { isPipelineFile } from "../model/pipeline-file.ts";
import { HerbariumError, type Problem, type Warn } from "../model/problem.ts";
import type { Watchdog } from "../model/watchdog.ts";
import { hasTitle } from "./front-matter-block.ts";
import { kindOf } from "../model/file-kinds.ts";
import { MAX_PROGRAMS } from "./limits.ts";
import { pairCompanions, readSource } from "./read-source.ts";
import { selectPaths, type Filters } from "./select.ts";
import type { Source } from "./types.ts";
import { listFiles } from "./walk.ts";

export interface Folder {
  /** Sorted by path. */
  readonly sources: readonly Source[];
  /** The paths of all its Python files, which can be imported even if they are skipped. */
  readonly modules: readonly string[];
}

/** Reads the programs of a folder. A file that cannot be read is reported and left out. */
export async function readFolder(
  directory: string,
  filters: Filters,
  { warn, watchdog }: { warn: Warn; watchdog: Watchdog },
): Promise<Folder> {
  const files = listFiles(directory, warn);
  const paths = await selectPaths(files, filters, watchdog);
  if (paths.length > MAX_PROGRAMS) throw tooMany(directory, paths.length);
  const modules = files.filter((path) => kindOf(path) === "python");
  const companions = pairCompanions(modules, files);
  const statements = new Set(companions.values());

  const sources = paths.flatMap((path) => {
    if (statements.has(path)) return [];
    try {
      const doubts: Problem[] = [];
      const source = readSource(directory, path, companions.get(path), (it) => doubts.push(it));
      if (!isProgram(source)) return [];
      doubts.forEach((doubt) => warn(doubt));
      return [source];
    } catch (error) {
      if (!(error instanceof HerbariumError)) throw error;
      warn(error.problem);
      return [];
    }
  });
  return { sources, modules };
}

function isProgram({ kind, path, text }: Source): boolean {
  return kind === "markdown" ? hasTitle(text) : !isPipelineFile(path, text);
}

function tooMany(directory: string, count: number): HerbariumError {
  const message = `${count} files are over the limit of ${MAX_PROGRAMS}`;
  return new HerbariumError({ file: directory, message, hint: "Choose a subfolder, or a glob." });
}
