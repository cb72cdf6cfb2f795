import { posix } from "node:path";
import { compilePattern } from "../../patterns/compile.ts";
import { HerbariumError } from "../../model/problem.ts";
import type { Watchdog } from "../../model/watchdog.ts";
import { extensionOf, kindOf, withoutExtension } from "../../model/file-kinds.ts";

const DEFAULT_SKIP = String.raw`(__init__|setup|.*[-_]tests?)\.py`;

export interface Filters {
  /** A glob on paths relative to the content folder. */
  readonly glob?: string | undefined;
  /** A pattern on whole file names. */
  readonly skip?: string | undefined;
}

/** The paths that may hold a program. As in Paroxython, an empty filter is the default one. */
export async function selectPaths(
  paths: readonly string[],
  { glob, skip }: Filters,
  watchdog: Watchdog,
): Promise<Record<"taken" | "skipped", string[]>> {
  const candidates = glob ? await matchGlob(paths, glob) : paths.filter(kindOf);
  const skipped = compileSkip(skip || DEFAULT_SKIP);
  const isSkipped = (name: string): boolean => skipped.test(name);
  const left = watchdog(
    () => new Set(candidates.filter((path) => spellings(posix.basename(path)).some(isSkipped))),
    () => ({
      message: `the pattern "${skip}" of the files to skip takes too long`,
      hint: "Avoid a repetition inside a repetition, such as (.+)+.",
    }),
  );
  return { taken: candidates.filter((path) => !left.has(path)), skipped: [...left] };
}

/** A glob such as `*.pyw` also makes programs of files with an unusual extension. */
async function matchGlob(paths: readonly string[], glob: string): Promise<string[]> {
  const { default: picomatch } = await import("picomatch");
  // All of a folder is also what a tool keeps there under a name with a dot.
  const matches = picomatch(glob.normalize(), { dot: glob.endsWith("**") });
  const mayBeProgram = (path: string): boolean =>
    kindOf(path) !== undefined || (path.includes(".") && extensionOf(path) === extensionOf(glob));
  return paths.filter((path) => mayBeProgram(path) && spellings(path).some((it) => matches(it)));
}

function spellings(path: string): string[] {
  return [path, withoutExtension(path).normalize() + extensionOf(path)];
}

function compileSkip(skip: string): RegExp {
  try {
    return compilePattern(skip, "whole");
  } catch (error) {
    if (!(error instanceof HerbariumError)) throw error;
    const { message, hint } = error.problem;
    const reminder = skip.startsWith("*") ? "It is a regular expression: write .* for *." : hint;
    throw new HerbariumError({ message: `files to skip: ${message}`, hint: reminder });
  }
}
