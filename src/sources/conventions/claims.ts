/** What conventions say of files and of spans. A claim decides nothing: `exercises/` ranks them. */
import type { CodeLine, Hidden, PlacedPart, Publication } from "../formats/document.ts";

/** What a claim rests on, strongest first. */
export const EVIDENCE = ["settings", "tool", "link", "name", "content"] as const;

export type Evidence = (typeof EVIDENCE)[number];

/** What a file is to an exercise whose solution lies in another. A variant is a second solution. */
export type Role = "statement" | "starter" | "test" | "support" | "variant" | "copy";

/** Why a file gives no exercise. */
export type Reason =
  | "tooling"
  | "test"
  | "copy"
  | "generated"
  | "submission"
  | "repository"
  | "notes"
  | "site page"
  | "no code"
  | "blank"
  | "other language"
  | "pipeline"
  | "skipped"
  | "unreadable";

export interface Grounds {
  readonly evidence: Evidence;
  /** For `scan --why`: a clause in lower case, such as "it imports pytest". */
  readonly why: string;
}

export interface FileClaim extends Grounds {
  /** That of a folder ends with a slash, and stands for all that it holds. A statement may be a section. */
  readonly path: string;
  /**
   * An `exercise` is one of its own, whatever stands around it. A file with a role is read whatever
   * its format. With a `folder` and no `belongsWith`, it leads an exercise: it is the solution, or
   * else the starter or the statement.
   */
  readonly role?: Role | "solution" | "exercise" | undefined;
  /** A file of the exercise in which it has that role, or a section of that file. */
  readonly belongsWith?: string | undefined;
  /** The folder that is this exercise, if one is. */
  readonly folder?: string | undefined;
  /** Whether other exercises may have it too, as they may a module. */
  readonly isShared?: boolean | undefined;
  /** Whether its exercise is complete, so that no guess looks at it again. */
  readonly isSettled?: boolean | undefined;
  /** The title of the exercise that this file leads. */
  readonly title?: string | undefined;
  /** The code that students start from, where a manifest makes it out of this file. */
  readonly starter?: string | undefined;
  readonly hidden?: Hidden | undefined;
  readonly passedOver?: Reason | undefined;
}

/** About all the exercises of a document. */
export interface DocumentClaim {
  readonly publication?: Publication | undefined;
  /** The paths of other files, or of folders, that it keeps for grading. */
  readonly secretFiles?: readonly string[] | undefined;
}

/** About a whole cell, fence, box or run of prose. */
export interface PartClaim {
  readonly part: PlacedPart;
  readonly hidden?: Hidden | undefined;
  /** A `marker` only speaks to its tool. A `translation` repeats the document in another language. */
  readonly role?: "solution" | "hint" | "marker" | "translation" | undefined;
  /** Whether what its code printed is hidden, even if the code is not. */
  readonly hidesOutput?: boolean | undefined;
  /** A tag of Jupyter's that its code is to be read with. */
  readonly tag?: string | undefined;
}

export interface LineClaim {
  readonly line: CodeLine;
  readonly hidden: Hidden;
  /** What students see in its place. */
  readonly stub?: string | undefined;
}
