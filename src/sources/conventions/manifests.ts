/** What the platforms share that keep each exercise in a folder, with a manifest. */
import { createRequire } from "node:module";
import { posix } from "node:path";
import type * as Yaml from "yaml";
import { extensionOf, formatOf } from "../../model/file-kinds.ts";
import { messageOf } from "../../model/problem.ts";
import type { FileClaim, Reason, Role } from "./claims.ts";
import type { Course } from "./convention.ts";

/** A folder that has a manifest, with the paths of its files from that folder. */
export interface Unit {
  readonly folder: string;
  readonly manifest: string;
  readonly names: readonly string[];
  readonly pathOf: (name: string) => string;
}

/** The folders that hold a manifest at that path. A file belongs to the nearest. */
export function findUnits({ paths }: Course, manifest: string): Unit[] {
  const folders = paths
    .filter((it) => `/${it}`.endsWith(`/${manifest}`))
    .map((it) => it.slice(0, -manifest.length - 1) || ".");
  const names = new Map(folders.map((folder): [string, string[]] => [folder, []]));
  for (const path of names.size > 0 ? paths : []) {
    let folder = posix.dirname(path);
    while (folder !== "." && !names.has(folder)) folder = posix.dirname(folder);
    names.get(folder)?.push(folder === "." ? path : path.slice(folder.length + 1));
  }
  return Array.from(names, ([folder, own]) => {
    const pathOf = (name: string): string => posix.join(folder, name);
    return { folder, manifest: pathOf(manifest), names: own, pathOf };
  });
}

/** The data of a file of JSON or YAML. One that is damaged gets a warning, and gives nothing. */
export function readManifest(course: Course, path: string): unknown {
  const text = course.read(path);
  if (text === undefined) return undefined;
  try {
    if (extensionOf(path) === ".json") return JSON.parse(text);
    // Most courses have no such file, and need not wait for its parser to load.
    const { parse } = createRequire(import.meta.url)("yaml") as typeof Yaml;
    // Java's writers of YAML give too little margin to the rest of a long quoted text.
    return parse(text.replace(/\\\n +(?=\S)/g, ""), { logLevel: "error" });
  } catch (error) {
    const [cause = ""] = messageOf(error).split("\n");
    const line = Number(/\bline (\d+)/.exec(cause)?.[1]) || undefined;
    // The message may quote the file, which may hold answers.
    const message = `this manifest is not valid ${extensionOf(path).slice(1).toUpperCase()}`;
    course.warn({
      file: path,
      line,
      message,
      hint: "Mend it. Until then, what it says is ignored.",
    });
    return undefined;
  }
}

/** The value under some keys, in data of any shape. */
export function valueAt(data: unknown, ...keys: readonly string[]): unknown {
  const step = (value: unknown, key: string): unknown =>
    typeof value === "object" && value !== null
      ? new Map(Object.entries(value)).get(key)
      : undefined;
  return keys.reduce(step, data);
}

/** The same if it is a text that is not blank. */
export function textAt(data: unknown, ...keys: readonly string[]): string | undefined {
  const value = valueAt(data, ...keys);
  return typeof value === "string" && value.trim() !== "" ? value : undefined;
}

export function listAt(data: unknown, ...keys: readonly string[]): unknown[] {
  const value = valueAt(data, ...keys);
  return Array.isArray(value) ? value : [];
}

/** An exercise as its manifest describes it. Files are named from its folder. */
export interface Declared extends Pick<FileClaim, "title" | "starter"> {
  readonly solution: string | undefined;
  readonly statement: string | undefined;
  readonly members: readonly (readonly [Role, string])[];
  /** How far the platform keeps a file from students. */
  hidingOf(name: string): FileClaim["hidden"];
}

/** Gives each file of a unit its role. The others serve the platform, and are passed over. */
export function claimExercise(unit: Unit, declared: Declared): FileClaim[] {
  const { solution, statement, members, title, starter } = declared;
  const leader = solution ?? statement;
  if (leader === undefined) return passOver(unit, "blank", "it has no statement and no solution");
  const roles = new Map(members.map(([role, name]) => [name, role]));
  if (statement !== undefined) roles.set(statement, "statement");
  const grounds = { evidence: "tool", why: `${unit.manifest} describes its exercise` } as const;
  return unit.names.flatMap((name): FileClaim | [] => {
    const claim = { ...grounds, path: unit.pathOf(name), hidden: declared.hidingOf(name) };
    const role = name === solution ? "solution" : roles.get(name);
    if (name === leader)
      return { ...claim, role, folder: unit.folder, title, starter, isSettled: true };
    if (role) return { ...claim, role, belongsWith: unit.pathOf(leader) };
    if (!formatOf(name)) return claim.hidden ? claim : [];
    return { ...claim, passedOver: "tooling", why: `${unit.manifest} gives it no role` };
  });
}

/** For a unit that is no exercise in Python. Nothing of it is published. */
export function passOver(unit: Unit, passedOver: Reason, cause: string): FileClaim[] {
  const why = `by ${unit.manifest}, ${cause}`;
  const paths = unit.folder === "." ? unit.names : [`${unit.folder}/`];
  return paths.map((path) => ({ path, passedOver, evidence: "tool", why }));
}

/** Among many units, the few scripts that lie in none serve their authors. */
export function claimStrays({ paths }: Course, units: readonly Unit[]): FileClaim[] {
  const placed = new Set(units.flatMap((unit) => unit.names.map(unit.pathOf)));
  const strays = paths.filter((path) => formatOf(path) === "python" && !placed.has(path));
  const why = "it lies outside all the exercises that manifests describe";
  if (strays.length * 10 > units.length) return [];
  return strays.map((path) => ({ path, passedOver: "tooling", evidence: "content", why }));
}

/** Passes over the folders and the files of these names, wherever they stand beside a marker. */
export function claimBeside(
  { contents }: Course,
  marker: string,
  reasons: Readonly<Record<string, Reason>>,
): FileClaim[] {
  return [...contents].flatMap(([folder, names]) =>
    Object.entries(names.has(marker) ? reasons : {}).flatMap(([name, passedOver]) => {
      const path = posix.join(folder, name);
      const why = `it has that name, and stands beside ${marker}`;
      const claim = { path: contents.has(path) ? `${path}/` : path, passedOver, why };
      return names.has(name) ? { ...claim, evidence: "tool" as const } : [];
    }),
  );
}
