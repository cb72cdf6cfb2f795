import type { SourceKind } from "../../model/file-kinds.ts";
import type { Member, PassedOver, Source, TextFile } from "../types.ts";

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

export type StatedRole = (typeof STATED_ROLES)[number];

/** A file that may be an exercise, or a part of one. */
export interface Candidate extends TextFile {
  readonly kind: SourceKind;
  /** What the settings say of it, or `test` if its text shows that it is one. */
  readonly role: Exclude<StatedRole, "ignore"> | undefined;
}

/** The file that holds a solution, with those that belong to it. */
export interface Group {
  readonly main: Candidate;
  readonly members: Member[];
  readonly folder?: string;
}

export interface Arrangement {
  /** Sorted by path. */
  readonly sources: Source[];
  readonly passedOver: PassedOver[];
}

export function asMember({ path, text }: TextFile, role: Member["role"]): Member {
  return { path, text, role };
}
