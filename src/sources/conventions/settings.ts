/** What the teacher states, which outranks every convention. */
import type { Warn } from "../../model/problem.ts";
import { findSyllabus } from "../text/find-syllabus.ts";
import { readText } from "../text/read-text.ts";
import type { FileClaim } from "./claims.ts";

export const LAYOUTS = ["auto", "declared", "files"] as const;

/** The keys of a rule of `exercises`. */
export const RULE_ROLES = ["statement", "solution", "starter", "test", "support"] as const;

export type ExerciseRule = Readonly<
  Partial<Record<(typeof RULE_ROLES)[number], readonly string[] | undefined>>
>;

/** What a teacher can say of files, by pattern, where a guess is wrong. */
export const STATED_ROLES = [
  "exercise",
  "solution",
  "starter",
  "test",
  "support",
  "statement",
  "ignore",
] as const;

type StatedRole = (typeof STATED_ROLES)[number];

/** Globs or folders, by the role of the files that they name. */
export type Roles = Readonly<Partial<Record<StatedRole, readonly string[] | undefined>>>;

/** A pattern without a slash holds at any depth. One that names nothing gets a warning. */
export async function claimRoles(
  roles: Roles,
  paths: readonly string[],
  warn: Warn,
): Promise<FileClaim[]> {
  const claims: FileClaim[] = [];
  for (const role of STATED_ROLES) {
    for (const pattern of roles[role] ?? []) {
      const matches = await matcherOf(pattern);
      const named = paths.filter((path) => matches(path.normalize()));
      const said = role === "ignore" ? { passedOver: "skipped" as const } : { role };
      const why = `roles.${role} has "${pattern}"`;
      for (const path of named) claims.push({ path, ...said, evidence: "settings", why });
      const message = `the pattern "${pattern}" of the option "roles.${role}" matches no file`;
      if (named.length === 0) warn({ message, hint: "Patterns start from the content folder." });
    }
  }
  return claims;
}

async function matcherOf(pattern: string): Promise<(path: string) => boolean> {
  const { default: picomatch } = await import("picomatch");
  const glob =
    pattern
      .normalize()
      .replaceAll("\\", "/")
      .replace(/^\.?\/|\/$/g, "") || "**";
  const placed = glob.includes("/") ? glob : `**/${glob}`;
  return picomatch([placed, `${placed}/**`], { dot: true, nocase: true });
}

/** Whether the syllabus spells the path of a file. If it cannot be read, whoever needs it says so. */
export function namedBySyllabus(
  directory: string,
  file = findSyllabus(directory),
): (path: string) => boolean {
  let text = "";
  try {
    if (file !== undefined) text = readText(file).replaceAll("\\", "/").normalize();
  } catch {
    return () => false;
  }
  const words = ` ${text.replace(/["'[\],\n]|(?<![\w.])\.\//g, " ")} `;
  return (path) => words.includes(` ${path.normalize()} `);
}
