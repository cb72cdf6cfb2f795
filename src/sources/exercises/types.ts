import type { SourceKind } from "../../model/file-kinds.ts";
import type { Reason, Role } from "../conventions/claims.ts";
import type { CourseFile } from "../conventions/convention.ts";
import type { LAYOUTS } from "../conventions/settings.ts";
import type { Block, CodeLine, FrontMatter, Hidden } from "../formats/document.ts";

export type Layout = (typeof LAYOUTS)[number];

/** A file whose place is settled. */
interface PlacedFile extends CourseFile {
  readonly kind: SourceKind;
  readonly hidden?: Hidden | undefined;
  /** Why it has its role. */
  readonly why: string;
}

export interface Member extends PlacedFile {
  readonly role: Role;
  /** The path of the section that it is, if it is not the whole file. Its `text` is then that of the section. */
  readonly section?: string | undefined;
  /** Of a statement that had to be read in order to be joined. */
  readonly excerpt?: Excerpt | undefined;
  /** The path of the one exercise that it serves, where its source holds several. */
  readonly exercise?: string | undefined;
}

/** What an exercise takes from a statement. */
export interface Excerpt extends FrontMatter {
  readonly blocks: readonly Block[];
  readonly isTitleGiven: boolean;
  readonly starter?: string | undefined;
}

/** `marks` cuts a document where it marks exercises. `always` falls back on its top sections. */
export type Splitting = "never" | "marks" | "always";

/** The file that holds a solution, with those that belong to it. It gives one exercise, or several. */
export interface Source extends PlacedFile {
  readonly layout: Exclude<Layout, "declared">;
  /** What the settings or a tool say that it is, if it is not for its code to tell. */
  readonly role?: "solution" | "starter" | "statement" | undefined;
  /** Whether the settings or a tool placed it, so that its role is no guess. */
  readonly isDeclared?: boolean;
  /** What a manifest gives. */
  readonly title?: string | undefined;
  readonly starter?: string | undefined;
  /** Statements come in the order in which they are read. */
  readonly members: readonly Member[];
  /** The folder that is the exercise, if one is. */
  readonly folder?: string | undefined;
  /** Pages of a like name that are no statement, but may say how much to publish. */
  readonly namesakes?: readonly CourseFile[] | undefined;
  /** The other files that it is named after: as their twin, or else as their key or their copy. */
  readonly originals?: { readonly paths: readonly string[]; readonly isKey: boolean } | undefined;
  /** Where a rule says so. */
  readonly splitting?: Splitting | undefined;
  /** For each of its sections whose solution lies elsewhere, the path of that exercise. */
  readonly answered?: Readonly<Record<string, string>> | undefined;
  /** What a document that nothing else marks as an exercise must hold in order to be one. */
  readonly needs?: "code" | "sections" | undefined;
}

/** A line of a program that was put together from blocks. */
export interface ProgramLine {
  readonly text: string;
  /** The line of the file that holds it. */
  readonly line: number;
  /** The same as a reader of a notebook knows it: `cell 3, line 2`. */
  readonly place?: string | undefined;
  /** Absent for the blank line between two blocks. */
  readonly source?: CodeLine | undefined;
}

/** A script, a folder, a document or a section of one. */
export interface Exercise extends FrontMatter {
  readonly path: string;
  /** Its solution. */
  readonly code: string;
  /** What students start from, where it is the code of a statement or a stub. */
  readonly starter?: string | undefined;
  /** Other paths by which it has been known. */
  readonly formerPaths?: readonly string[] | undefined;
  /** Absent if `code` is the whole file, with nothing hidden. */
  readonly lines: readonly ProgramLine[] | undefined;
  /** What its page shows, in order. Absent if the docstring is the statement. */
  readonly blocks: readonly Block[] | undefined;
  /** Whether its program is a whole Python file, and so lies in no block. */
  readonly isScript: boolean;
  /** Whether its author typed `title` as such, so that it must stay as it is. */
  readonly isTitleGiven: boolean;
  /** A document whose code all lies in its sections keeps a page, but stands in no list. */
  readonly isListed: boolean;
}

export interface PassedOver {
  /** That of a folder ends with a slash. */
  readonly path: string;
  readonly reason: Reason;
  /** What showed it, where the reason leaves that open. */
  readonly why?: string | undefined;
}

export interface Arrangement {
  /** Sorted by path. */
  readonly sources: Source[];
  readonly passedOver: PassedOver[];
}
