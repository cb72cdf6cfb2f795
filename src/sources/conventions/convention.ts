import type { Warn } from "../../model/problem.ts";
import type { CodeLine, Hidden, PlacedPart } from "../formats/document.ts";
import type { FileClaim, LineClaim, PartClaim, Reason } from "./claims.ts";

/** The content folder, before any of its programs is read. */
export interface Course {
  readonly paths: readonly string[];
  /** For each folder, the names of the files and folders that it holds. The top one is `.`. */
  readonly contents: ReadonlyMap<string, ReadonlySet<string>>;
  /** The tag of the language in which the site is published. */
  readonly locale: string;
  /** The text of a manifest or of settings. If it cannot be read, that gets a warning. */
  read(path: string): string | undefined;
  readonly warn: Warn;
}

/** The lines of one block, or of a whole script. */
export interface Passage {
  readonly lines: readonly CodeLine[];
  readonly isProse: boolean;
}

/** What lies between two marked lines, which may stand in different cells. */
export interface Region {
  /** What messages call it: "hidden tests". */
  readonly name: string;
  readonly hidden: Hidden;
  /** The two lines, as a message would advise them. */
  readonly markers: readonly [begin: string, end: string];
  sideOf(text: string, isProse: boolean): "begin" | "end" | undefined;
  /** What students see in its place, from the line that begins it. */
  stubOf?(text: string): string | undefined;
}

/** All that is known of one tool, or of one habit of teachers. Each field is optional. */
export interface Convention {
  /** What reasons call it. */
  readonly name: string;

  /** The names with a leading dot that hold part of a course. No other is read. */
  readonly dottedNames?: readonly string[];
  /** The names of the files that make a folder one of its projects. */
  readonly projectFiles?: readonly string[];
  /** The names that it leaves beside the `index.html` of a site that it has built. */
  readonly builtFiles?: readonly string[];
  /** Its own folders, by name. They hold no exercise. */
  readonly folders?: Readonly<Record<string, Reason>>;
  /** Its own scripts, by their name without `.py`, a library that they import, or their text. */
  readonly scripts?: {
    readonly names?: RegExp;
    readonly libraries?: RegExp;
    readonly text?: RegExp;
  };
  /** Its tests, by their name without `.py`, or by their text if they are named like tests. */
  readonly tests?: { readonly names?: RegExp; readonly text?: RegExp };
  /** What the paths of a course, and its manifests, tell. */
  claimFiles?(course: Course): FileClaim[];

  /** What the cells, fences and boxes of a document say, in their order. */
  claimParts?(parts: readonly PlacedPart[]): PartClaim[];
  readonly regions?: readonly Region[];
  claimLines?(passages: readonly Passage[]): LineClaim[];
  /** What a script has if `regions` or `claimLines` can apply. Others are spared that reading. */
  readonly markerSign?: RegExp;
}
