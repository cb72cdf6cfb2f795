/** Chooses the files to read, from their paths and the teacher's settings. */
import { posix } from "node:path";
import { extensionOf, formatOf, kindOf, type OptionalFormat } from "../../model/file-kinds.ts";
import type { Warn } from "../../model/problem.ts";
import type { Watchdog } from "../../model/watchdog.ts";
import type { FileClaim } from "../conventions/claims.ts";
import type { Course } from "../conventions/convention.ts";
import { isPlainStatement } from "../conventions/guesses/folder/statements.ts";
import { isNamedTest } from "../conventions/guesses/names.ts";
import {
  claimRoles,
  namedBySyllabus,
  type ExerciseRule,
  type Roles,
} from "../conventions/settings.ts";
import type { Term } from "../conventions/rules/read-rules.ts";
import { selectPaths, type Filters } from "../text/select.ts";
import { claimPaths, type PathClaims } from "./path-claims.ts";
import type { Layout, PassedOver } from "./types.ts";

export interface FolderOptions extends Filters {
  readonly directory: string;
  /** By default, `files`. */
  readonly layout?: Layout | undefined;
  readonly roles?: Roles | undefined;
  readonly exercises?: readonly ExerciseRule[] | undefined;
  readonly formats?: readonly OptionalFormat[] | undefined;
  /** Of the versions of a file in several languages, this one is read. By default, English. */
  readonly locale?: string | undefined;
  /** By default, that of the folder. A file that it names is never passed over. */
  readonly syllabus?: string | undefined;
  /** Whether the settings keep a file out of the site. */
  readonly isWithheld?: ((path: string) => boolean) | undefined;
}

export interface Guards {
  readonly warn: Warn;
  readonly watchdog: Watchdog;
}

interface Selection extends Pick<PathClaims, "claimsOn"> {
  readonly paths: readonly string[];
  readonly isNamed: (path: string) => boolean;
  /** The `*_test.py` that the default pattern skips. They are read, to be given a role. */
  readonly unlisted: ReadonlySet<string>;
  readonly passedOver: readonly PassedOver[];
  readonly rules: readonly (readonly Term[])[];
  /** The files that are of no format to read, and lie in no folder that is passed over. */
  readonly unread: readonly string[];
}

const SKIPPED = "the pattern of the files to skip matches its name";

export function selectFiles(
  course: Course,
  options: FolderOptions,
  guards: Guards,
): Promise<Selection> {
  return ((options.layout ?? "files") === "files" ? selectEachFile : selectForCourse)(
    course,
    options,
    guards,
  );
}

async function selectEachFile(
  course: Course,
  options: FolderOptions,
  { watchdog }: Guards,
): Promise<Selection> {
  const { taken, skipped } = await selectPaths(course.paths, options, watchdog);
  const isRead = (path: string): boolean =>
    Boolean(options.glob) || kindOf(path) !== "markdown" || extensionOf(path) === ".md";
  return {
    paths: taken.filter(isRead),
    claimsOn: claimPaths(course, []).claimsOn,
    isNamed: () => false,
    unlisted: new Set(),
    rules: [],
    unread: [],
    passedOver: skipped.map((path) => ({ path, reason: "skipped", why: SKIPPED })),
  };
}

async function selectForCourse(
  course: Course,
  options: FolderOptions,
  { warn, watchdog }: Guards,
): Promise<Selection> {
  const { directory, glob, skip, roles = {}, formats = [], exercises = [], syllabus } = options;
  const { taken, skipped } = await selectPaths(course.paths, options, watchdog);
  const stated = [...(await claimRoles(roles, course.paths, warn)), ...claimGlob(glob, taken)];
  const { claimsOn, claimAbove } = claimPaths(course, stated);
  const rules =
    exercises.length > 0
      ? (await import("../conventions/rules/read-rules.ts")).readRules(exercises, course.paths)
      : [];
  const ruled = new Set(rules.flat().flatMap(({ files }) => files));
  const isNamed = namedBySyllabus(directory, syllabus);
  const unlisted = new Set(skip ? [] : skipped.filter(isNamedTest));
  const unwanted = new Set(skipped.filter((path) => !unlisted.has(path)));

  function objectionTo(path: string): Omit<FileClaim, "evidence"> | undefined {
    const said = claimsOn(path).filter(({ evidence }) => evidence === "settings");
    if (ruled.has(path)) return said.find((it) => it.passedOver);
    const role = said.find((claim) => claim.role)?.role;
    // A pattern for tests also matches the hidden tests of a grader, and those in students' work.
    const isWanted = isNamed(path) || (role !== undefined && role !== "test");
    const objection = said.find((it) => it.passedOver) ?? (isWanted ? undefined : claimAbove(path));
    const isPlaced = claimsOn(path).some((claim) => claim.role);
    if (objection || role || (isPlaced && !skip) || !unwanted.has(path)) return objection;
    return { path, passedOver: skip ? "skipped" : "tooling", why: SKIPPED };
  }

  const isInOtherFormat = (path: string): boolean =>
    isPlainStatement(path) || formats.some((format) => format === formatOf(path));
  // A pattern that names a folder of solutions or of tests does not mean its data and its pictures.
  const isClaimed = (path: string): boolean =>
    claimsOn(path).some(
      ({ role, evidence }) =>
        role && (evidence === "tool" || (role === "statement" && formatOf(path) !== undefined)),
    );
  const others = course.paths.filter((path) => !glob && (isInOtherFormat(path) || isClaimed(path)));
  const paths = new Set([...taken, ...skipped, ...others, ...ruled].sort());
  const objections = new Map([...paths].map((path) => [path, objectionTo(path)]));
  const passedOver = [...new Set(objections.values())].flatMap((claim) =>
    claim?.passedOver ? { path: claim.path, reason: claim.passedOver, why: claim.why } : [],
  );
  const kept = [...paths].filter((path) => !objections.get(path));
  const unread = course.paths.filter(
    (path) => !paths.has(path) && !objectionTo(path) && !claimsOn(path).some((it) => it.passedOver),
  );
  return { rules, unread, paths: kept, claimsOn, isNamed, unlisted, passedOver };
}

/** A glob that ends like a file name makes an exercise of each program that it matches. */
function claimGlob(glob: string | undefined, matched: readonly string[]): FileClaim[] {
  const namesFiles = posix.basename(glob ?? "").replaceAll("*", "") !== "";
  const programs = namesFiles ? matched.filter((path) => kindOf(path) !== "markdown") : [];
  const why = `the glob "${glob}" names it`;
  return programs.map((path) => ({ path, role: "exercise", evidence: "settings", why }));
}
