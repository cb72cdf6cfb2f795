import type { SourceKind } from "../../../model/file-kinds.ts";
import type { Hidden } from "../../formats/document.ts";
import type { TextFile } from "../../text/files.ts";
import type { FileClaim, Grounds } from "../claims.ts";
import type { CourseFile } from "../convention.ts";

/** A file, with what has been settled of it so far. */
export interface Candidate extends CourseFile, Grounds, Pick<FileClaim, "title" | "starter"> {
  readonly kind: SourceKind;
  readonly role: FileClaim["role"];
  readonly hidden: Hidden | undefined;
  /** The path of the section that has this role, if it is not the whole file. */
  readonly section?: string | undefined;
  /** The path of the one exercise that it serves, where its owner holds several. */
  readonly exercise?: string | undefined;
}

/** An exercise in the making. At first, each file is one. */
export interface Group {
  readonly main: Candidate;
  readonly members: readonly Candidate[];
  readonly folder?: string | undefined;
  readonly isSettled?: boolean | undefined;
}

export interface Surroundings {
  /** How many files have the name and the text of one. */
  readonly countCopies: (file: TextFile) => number;
  /** Whether the settings keep a file out of the site. */
  readonly isWithheld: (path: string) => boolean;
  /** Whether a file lies in the sources of a site or a book. */
  readonly isInSite: (path: string) => boolean;
  readonly locale: string;
  /** The files that are tests unless they are plainly exercises. */
  readonly unlisted: ReadonlySet<string>;
}

/** Looks at what earlier claims have made of a course, and says what else is likely. */
export type Guess = (groups: readonly Group[], surroundings: Surroundings) => FileClaim[];

/** The files that lie in no exercise's folder, and have joined no other. */
export function looseFiles(groups: readonly Group[]): Candidate[] {
  return groups.flatMap(({ main, folder, isSettled }) =>
    folder === undefined && !isSettled ? main : [],
  );
}

/** Whether a file can only serve an exercise. */
export function isAccessory({ role }: Candidate): boolean {
  return role === "test" || role === "support";
}
