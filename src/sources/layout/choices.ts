import type { Warn } from "../../model/problem.ts";
import { findSyllabus } from "../find-syllabus.ts";
import { readText } from "../read-text.ts";
import { STATED_ROLES, type StatedRole } from "./types.ts";

/** Globs or folders, by the role of the files that they name. */
export type Roles = Readonly<Partial<Record<StatedRole, readonly string[] | undefined>>>;

/** A pattern without a slash holds at any depth. One that names nothing gets a warning. */
export async function matchRoles(
  roles: Roles,
  paths: readonly string[],
  warn: Warn,
): Promise<Map<string, StatedRole>> {
  const stated = new Map<string, StatedRole>();
  for (const role of STATED_ROLES) {
    for (const pattern of roles[role] ?? []) {
      const { default: picomatch } = await import("picomatch");
      const glob =
        pattern
          .normalize()
          .replaceAll("\\", "/")
          .replace(/^\.?\/|\/$/g, "") || "**";
      const placed = glob.includes("/") ? glob : `**/${glob}`;
      const matches = picomatch([placed, `${placed}/**`], { dot: true, nocase: true });
      const named = paths.filter((path) => matches(path.normalize()));
      for (const path of named) if (!stated.has(path) || role === "ignore") stated.set(path, role);
      const message = `the pattern "${pattern}" of the option "roles.${role}" matches no file`;
      if (named.length === 0) warn({ message, hint: "Patterns start from the content folder." });
    }
  }
  return stated;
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
