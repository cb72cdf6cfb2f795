/** Chooses the files to read, from their paths and the teacher's settings. */
import { posix } from "node:path";
import { extensionOf, kindOf } from "../../model/file-kinds.ts";
import type { Warn } from "../../model/problem.ts";
import type { Watchdog } from "../../model/watchdog.ts";
import { selectPaths, type Filters } from "../select.ts";
import type { Layout, PassedOver } from "../types.ts";
import { matchRoles, namedBySyllabus, type Roles } from "./choices.ts";
import { isPlainStatement } from "./folder-statements.ts";
import { isNamedTest } from "./names.ts";
import { createFolderJudge } from "./no-exercise.ts";
import type { StatedRole } from "./types.ts";

export interface FolderOptions extends Filters {
  readonly directory: string;
  /** By default, `files`. */
  readonly layout?: Layout | undefined;
  readonly roles?: Roles | undefined;
  /** By default, that of the folder. A file that it names is never passed over. */
  readonly syllabus?: string | undefined;
  /** Whether the settings keep a file out of the site. */
  readonly isWithheld?: ((path: string) => boolean) | undefined;
}

export interface Guards {
  readonly warn: Warn;
  readonly watchdog: Watchdog;
}

interface Selection {
  readonly paths: readonly string[];
  readonly roles: Map<string, StatedRole>;
  readonly isNamed: (path: string) => boolean;
  /** The `*_test.py` that the default pattern skips. They are read, to be given a role. */
  readonly unlisted: ReadonlySet<string>;
  readonly passedOver: readonly PassedOver[];
}

export async function selectFiles(
  all: readonly string[],
  options: FolderOptions,
  { warn, watchdog }: Guards,
): Promise<Selection> {
  const { directory, layout, glob, skip, syllabus } = options;
  const { taken, skipped } = await selectPaths(all, options, watchdog);
  if (layout !== "auto") {
    const isRead = (path: string): boolean =>
      Boolean(glob) || kindOf(path) !== "markdown" || extensionOf(path) === ".md";
    const passedOver = skipped.map((path) => ({ path, reason: "skipped" as const }));
    const paths = taken.filter(isRead);
    return { paths, roles: new Map(), isNamed: () => false, unlisted: new Set(), passedOver };
  }

  const unlisted = new Set(skip ? [] : skipped.filter(isNamedTest));
  const programs = namesFiles(glob) ? taken.filter((path) => kindOf(path) !== "markdown") : [];
  const roles = new Map<string, StatedRole>([
    ...programs.map((path) => [path, "exercise"] as const),
    ...(await matchRoles(options.roles ?? {}, all, warn)),
  ]);
  const isNamed = namedBySyllabus(directory, syllabus);
  const judgeFolder = createFolderJudge(all);
  const unwanted = new Set(skipped.filter((path) => !unlisted.has(path)));

  function verdictOn(path: string): PassedOver | undefined {
    const role = roles.get(path);
    if (role === "ignore") return { path, reason: "skipped" };
    const folder = (role ?? "test") === "test" && !isNamed(path) ? judgeFolder(path) : undefined;
    if (folder || role !== undefined || !unwanted.has(path)) return folder;
    return { path, reason: skip ? "skipped" : "tooling" };
  }

  const verdicts = new Map(
    [...taken, ...skipped, ...(glob ? [] : all.filter(isPlainStatement))]
      .sort()
      .map((path) => [path, verdictOn(path)]),
  );
  const paths = [...verdicts].flatMap(([path, verdict]) => (verdict ? [] : path));
  return {
    paths,
    roles,
    isNamed,
    unlisted,
    passedOver: [...new Set(verdicts.values())].filter((it) => it !== undefined),
  };
}

/** A glob that ends like a file name makes an exercise of each file that it matches. */
function namesFiles(glob: string | undefined): boolean {
  return posix.basename(glob ?? "").replaceAll("*", "") !== "";
}
