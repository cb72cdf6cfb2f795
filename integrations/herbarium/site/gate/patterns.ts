import picomatch from "picomatch";
import type { Warn } from "../../../../src/model/problem.ts";
import { didYouMean } from "../../../../src/model/suggest.ts";

interface Collection {
  /** The name of the content folder. */
  readonly folder: string;
  readonly paths: readonly string[];
}

/** The paths that any of the patterns names. One that names nothing is reported: it may be a typo. */
export function matchPaths(
  patterns: readonly string[],
  { folder, paths }: Collection,
  warn: Warn,
): Set<string> {
  const matched = patterns.flatMap((pattern) => {
    const readings = [pattern, fromFolder(pattern, folder)];
    const hits = readings
      .map((it) => paths.filter(pathMatcher(it)))
      .find(({ length }) => length > 0);
    if (hits) return hits;
    warn({
      message: `the pattern "${pattern}" of the option "publish" matches no program`,
      hint: didYouMean(pattern, paths) ?? "Patterns start from the content folder.",
    });
    return [];
  });
  return new Set(matched);
}

/** Other options start from the root of the project, so a pattern may well do so too. */
function fromFolder(pattern: string, folder: string): string {
  const segments = pattern.split(/[/\\]/);
  return segments.slice(segments.indexOf(folder) + 1).join("/");
}

/**
 * Every doubt is settled toward a match, since a match only holds a program back: case and Unicode
 * form are ignored, brackets may be literal, and a pattern without a slash applies at any depth.
 */
export function pathMatcher(pattern: string): (path: string) => boolean {
  const glob = fold(pattern).replace(/^\.?\/+|\/+$/g, "") || "**";
  const starsOnly = glob.replaceAll("\\", "/").replace(/[()[\]{}?+@!|]/g, "\\$&");
  const readings = [glob, starsOnly].flatMap((reading) => {
    const placed = reading.includes("/") ? reading : `**/${reading}`;
    return [placed, `${placed}/**`];
  });
  const matches = picomatch(readings, { dot: true, nonegate: true });
  return (path) => matches(fold(path));
}

function fold(path: string): string {
  return path.normalize().toLowerCase();
}
