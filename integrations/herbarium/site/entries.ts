import type { Program } from "../../../src/catalogue/types.ts";
import { strings, t, urls } from "./runtime.ts";
import { derive, memoise } from "./derive.ts";

/** What lists show of a program. */
export interface Entry {
  readonly href: string;
  /** Where it lies in the course: its folder or its starter rather than `solution.hide.py`. */
  readonly place: string;
  /** "12 lines" */
  readonly size: string;
  readonly badge: string | undefined;
}

/** `entries(site)(program)` */
export const entries = derive(() =>
  memoise((program: Program): Entry => ({
    href: urls.program(program.path),
    place: placeOf(program),
    size: program.fault || !program.hasCode ? "" : t(strings.common.lines, { count: program.sloc }),
    badge: badgeOf(program),
  })),
);

function placeOf({ path, folder, files }: Program): string {
  return folder || (files.find(({ role }) => role === "starter")?.path ?? path);
}

function badgeOf({ fault, hasCode, publication, starter }: Program): string | undefined {
  if (fault) return strings.common.invalid;
  if (!hasCode) return strings.common.noCode;
  return publication === "statement" && starter === undefined
    ? strings.common.statementOnly
    : undefined;
}
