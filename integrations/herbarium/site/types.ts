import type { Program, TagSettings } from "../../../src/catalogue/types.ts";
import type { Lesson } from "../../../src/course/types.ts";
import type { Warn } from "../../../src/model/problem.ts";
import type { Task } from "../../../src/practice/task.ts";
import type { Highlight, PythonParser } from "../../../src/python/types.ts";
import type { RenderedStatement } from "../../../src/sources/statement/render.ts";
import type { Description } from "../../../src/taxonomy/types.ts";
import type { OwnGrades } from "../../../src/taxonomy/weights.ts";
import type { Language } from "../locales/language.ts";
import type { Options } from "../options.ts";
import type { Leak } from "./gate/find-leak.ts";
import type { Urls } from "./urls.ts";

/** A file that is copied or written as it is, beside the pages. */
export interface SiteFile {
  readonly type: string;
  read(): string | Uint8Array;
}

/** A file of the content folder that a statement links to, and that is published with it. */
export interface DataFile {
  /** Relative to the content folder. */
  readonly path: string;
  readonly url: string;
  /** Where it lies, if the program looks for it elsewhere. */
  readonly source?: string;
}

/** The published catalogue: all that routes may know. Each change of the content makes a new one. */
export interface Site {
  readonly options: Options;
  readonly language: Language;
  /** The same as in `runtime.ts`, for code that Vite may not have compiled. */
  readonly urls: Urls;
  /** The absolute path of the Astro project. */
  readonly root: string;
  /** The absolute path of the content folder. */
  readonly directory: string;
  /** Sorted by path. One whose `publication` is `statement` has an empty `code`. */
  readonly programs: readonly Program[];
  /** Those whose code all lies in their sections. They have a page, but stand in no list. */
  readonly documents: readonly Program[];
  readonly tagSettings: TagSettings;
  /** Its ids are those of the published index. Without a syllabus, there is no lesson. */
  readonly syllabus: { readonly title: string; readonly lessons: readonly Lesson[] };
  /** Sources and images, by path under the prefix. */
  readonly files: ReadonlyMap<string, SiteFile>;
  /** The URL of a file of the public folder, by its path there, if there is such a file. */
  readonly publicUrl: (path: string) => string | undefined;
  /** Tells an unpublished program from a misspelt path. */
  readonly isWithheld: (path: string) => boolean;
  /** Masks the file names of unpublished programs in a teacher's text. Its length is kept. */
  readonly mask: (text: string) => string;
  readonly describe: (taxon: string) => Description;
  /** What amends the built-in weights and levels. Absent if the taxonomy has none at all. */
  readonly ownGrades: OwnGrades | undefined;
  /** Without the program's own code. */
  readonly statement: (program: Program) => RenderedStatement;
  /** The HTML of all its blocks in order: in a document, its code too. */
  readonly body: (program: Program) => string;
  readonly dataFiles: (program: Program) => readonly DataFile[];
  /** Gives the task of a published exercise its packages, and the settings of its tests. */
  readonly equip: (task: Task) => Task;
  /** What was found, passed over and held back, in a few lines for the teacher. */
  readonly summary: readonly string[];
  /** What may have been misunderstood, each with the setting that settles it. */
  readonly doubts: readonly string[];
  /** The files of a built site that hold a line of what is held back. */
  readonly findLeaks: (output: string) => Leak[];
  readonly parser: PythonParser;
  /** For code that is no program of the catalogue, such as an example. */
  readonly highlight: (code: string) => readonly Highlight[];
  /** Logs a problem once. Under `strict`, the build then fails. */
  readonly warn: Warn;
}
