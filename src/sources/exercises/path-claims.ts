/** Gathers what the conventions say of a course before its programs are read. */
import { posix } from "node:path";
import { groupBy } from "../../model/group-by.ts";
import type { FileClaim } from "../conventions/claims.ts";
import type { Convention, Course } from "../conventions/convention.ts";
import { CONVENTIONS, seenBy } from "../conventions/index.ts";
import { foldersOf } from "../text/files.ts";
import { compareGrounds } from "./grouping.ts";

export interface PathClaims {
  /** Those about the file itself, the best grounded first. */
  readonly claimsOn: (path: string) => readonly FileClaim[];
  /** That which passes over the outermost folder above a file, if any does. */
  readonly claimAbove: (path: string) => FileClaim | undefined;
}

export function claimPaths(course: Course, stated: readonly FileClaim[]): PathClaims {
  const claims = CONVENTIONS.flatMap((convention) => [
    ...claimFolders(convention, course),
    ...(convention.claimFiles?.(seenBy(convention, course)) ?? []),
  ]);
  const byPath = groupBy([...stated, ...claims].sort(compareGrounds), ({ path }) => path);
  const claimsOn = (path: string): FileClaim[] => byPath.get(path) ?? [];
  const above = (path: string): string[] =>
    foldersOf(path).map((_, depth, folders) => `${folders.slice(0, depth + 1).join("/")}/`);
  return {
    claimsOn,
    claimAbove: (path) =>
      above(path)
        .flatMap(claimsOn)
        .find(({ passedOver }) => passedOver),
  };
}

function claimFolders({ name, folders }: Convention, { contents }: Course): FileClaim[] {
  const reasons = new Map(Object.entries(folders ?? {}));
  return (folders ? [...contents.keys()] : []).flatMap((folder) => {
    const passedOver = reasons.get(posix.basename(folder));
    const why = `by its name, it belongs to ${name}`;
    return passedOver ? { path: `${folder}/`, passedOver, evidence: "tool", why } : [];
  });
}
