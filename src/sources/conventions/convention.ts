import type { Warn } from "../../model/problem.ts";
import type { CodeLine, Hidden, PlacedPart } from "../formats/document.ts";
import type { Fields, Settings } from "../formats/fields.ts";
import type { Extension } from "../formats/pages/extensions.ts";
import type { Range } from "../formats/script/structure.ts";
import type { TextFile } from "../text/files.ts";
import type { DocumentClaim, FileClaim, LineClaim, PartClaim, Reason } from "./claims.ts";

export interface ToolSettings extends Settings {
  /** The name of the convention that asked for them. */
  readonly tool: string;
}

export interface CourseFile extends TextFile {
  /** Those of its folder and of the folders above it, outermost first. */
  readonly settings?: readonly ToolSettings[] | undefined;
}

/** The content folder, before any of its programs is read. */
export interface Course {
  readonly paths: readonly string[];
  /** For each folder, the names of the files and folders that it holds. The top one is `.`. */
  readonly contents: ReadonlyMap<string, ReadonlySet<string>>;
  /** The tag of the language in which the site is published. */
  readonly locale: string;
  /** The text of a manifest or of settings. If it cannot be read, that gets a warning. */
  read(path: string): string | undefined;
  /** The files of settings of the convention that is asked, outermost first. */
  readonly settings: readonly ToolSettings[];
  readonly warn: Warn;
}

/** What surrounds the lines of one file. */
export interface Context {
  readonly path: string;
  /** The files of settings of the convention that is asked, outermost first. */
  readonly settings: readonly ToolSettings[];
  /** Its front matter, or the metadata of its notebook. */
  readonly metadata: Fields;
  /** In their order. A script has none. */
  readonly parts: readonly PlacedPart[];
  /** For where it is unclear what students get, and something is hidden for that. */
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
export interface Convention extends Extension {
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
  /** Its files of settings, by name. They are YAML, JSON or Python, and hold for their folder. */
  readonly settings?: {
    readonly files: RegExp;
    /** Those that matter. Only they travel with each source, and count in its fingerprint. */
    readonly keys: RegExp;
    /** The key that names more such files. */
    readonly includes?: string;
    /** Whether they can hide lines of a script that has no `markerSign`. */
    readonly reachScripts?: boolean;
  };
  /** What the paths of a course, and its manifests, tell. */
  claimFiles?(course: Course): FileClaim[];

  claimDocument?(context: Context): DocumentClaim[];
  /** What the cells, fences, boxes and paragraphs of a document say. */
  claimParts?(parts: readonly PlacedPart[], context: Context): PartClaim[];
  readonly regions?: readonly Region[];
  /** Those that only its settings, or only its own documents, have. */
  regionsOf?(context: Context): Region[];
  claimLines?(passages: readonly Passage[], context: Context): LineClaim[];
  /** What students never get of some prose or of a title, within its lines. */
  claimSpans?(markdown: string, context: Context): Range[];
  /** What a script has if `regions` or `claimLines` can apply. Others are spared that reading. */
  readonly markerSign?: Pick<RegExp, "test">;
}
