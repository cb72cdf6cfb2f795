/** The pages that the settings of a site generator keep out of its site. */
import { posix } from "node:path";
import { formatOf, type SourceKind } from "../../model/file-kinds.ts";
import type { Settings } from "../formats/fields.ts";
import { isReadmeName } from "../lexicon/file-names.ts";
import { stemOf } from "../text/files.ts";
import type { FileClaim } from "./claims.ts";
import type { Course } from "./convention.ts";

const PAGES: readonly (SourceKind | undefined)[] = ["markdown", "notebook", "rst"];

const WILDCARDS: Readonly<Record<string, string>> = {
  "**/": "(.*/)?",
  "**": ".*",
  "*": "[^/]*",
  "?": "[^/]",
};

/** Whether a glob names a path, or a folder above it. One that `floats` holds at any depth. */
export function matchesGlob(glob: string, path: string, floats = false): boolean {
  const bare = glob.normalize().replace(/^\.?\/|\/$/g, "");
  const source = bare.replace(
    /\*\*\/?|[*?.+^$|(){}[\]\\]/g,
    (sign) => WILDCARDS[sign] ?? `\\${sign}`,
  );
  const start = floats && !glob.slice(0, -1).includes("/") ? "(^|/)" : "^";
  return new RegExp(`${start}${source}(/|$)`).test(path.normalize());
}

/** A path as a file of settings would write it. */
export function pathFrom({ path: file, home }: Settings, path: string): string {
  return home ? `${home}/${path}` : posix.relative(posix.dirname(file), path);
}

/**
 * Passes over the documents under a file of settings for which `whyLeftOut` gives a reason. A README
 * is left out because it is read in the repository, where students have it.
 */
export function claimLeftOut(
  { paths }: Course,
  settings: Settings,
  whyLeftOut: (path: string) => string | undefined,
): FileClaim[] {
  return paths.flatMap((path): FileClaim | [] => {
    const own = pathFrom(settings, path);
    if (!PAGES.includes(formatOf(path)) || own.startsWith("../")) return [];
    const why = isReadmeName(stemOf(path)) ? undefined : whyLeftOut(own);
    return why ? { path, passedOver: "skipped", evidence: "tool", why } : [];
  });
}

/** The same for a list of globs under one key. */
export function claimExcluded(
  course: Course,
  settings: Settings,
  globs: readonly string[],
  floats?: boolean,
): FileClaim[] {
  return claimLeftOut(course, settings, (path) => {
    const glob = globs.find((it) => matchesGlob(it, path, floats));
    return glob && `${settings.path} leaves out "${glob}"`;
  });
}
