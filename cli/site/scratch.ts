import { existsSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, dirname, join, parse } from "node:path";
import { defaultCacheFolder } from "../../src/catalogue/cache/store.ts";
import { clearLeftovers, temporaryName } from "../../src/catalogue/leftovers.ts";
import { fileError } from "../../src/sources/text/file-error.ts";

/** Where a run may write, other than among the teacher's files. */
export function scratchPlaces(): Record<"temporary" | "cache", string> {
  return { temporary: realPathOf(tmpdir()), cache: realPathOf(defaultCacheFolder()) };
}

/** A folder that goes when the process ends, or with the next run if this one is killed. */
export function makeScratchFolder(place: string): string {
  const folder = join(place, temporaryName());
  clearLeftovers(place);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw fileError(place, error);
  }
  process.once("exit", () => {
    // Windows keeps a folder that is the working directory of a process.
    process.chdir(parse(place).root);
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // It also keeps a library that is loaded. The next run will clear it.
    }
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return folder;
}

function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}
