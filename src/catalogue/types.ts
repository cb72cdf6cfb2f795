import type { LabellerOptions } from "../labels/types.ts";
import type { TaggedProgram } from "../pipeline/types.ts";
import type { ExerciseRules } from "../model/exercise-rules.ts";
import type { OptionalFormat, SourceKind } from "../model/file-kinds.ts";
import type { Problem } from "../model/problem.ts";
import type { SyntaxFault } from "../python/fault.ts";
import type { Cleanup, Highlight } from "../python/types.ts";
import type { Block, Publication } from "../sources/formats/document.ts";
import type { FolderOptions } from "../sources/exercises/selection.ts";
import type { UnreadKind } from "../sources/exercises/unread.ts";
import type { Layout, Member, PassedOver, Source } from "../sources/exercises/types.ts";

export interface ProgramFile extends Member {
  /** Its text without what is hidden in it, where that differs. */
  readonly handout?: string | undefined;
}

/** An exercise of the content folder, with all that a site shows of it. */
export interface Program extends TaggedProgram {
  readonly kind: SourceKind;
  /** From the statement or the front matter, else made from the file's name. */
  readonly title: string;
  /** Whether its author typed `title` as such. */
  readonly isTitleGiven: boolean;
  /** Its statement, without the title. In a document, its code stands there too. */
  readonly blocks: readonly Block[];
  /** The file that holds its statement, from which links and images are counted. */
  readonly statementPath: string;
  /** The folder that is the exercise, if one is. */
  readonly folder: string | undefined;
  /** Whether `code` is a whole Python file, and so lies in no block. */
  readonly isScript: boolean;
  /** An exercise may be set without a solution. */
  readonly hasCode: boolean;
  /** That of the file which holds it. */
  readonly hidden: Source["hidden"];
  /** What the settings or a tool say that file is. */
  readonly role: Source["role"];
  readonly isDeclared: Source["isDeclared"];
  /** Why that file has its role. */
  readonly why: string;
  /** Whether its author keeps the solution from students, in whole or in part. */
  readonly isSolutionHidden: boolean;
  /** The lines of `code` that students never get, such as hidden tests. */
  readonly hiddenLines: readonly number[];
  /** The code that students start from. */
  readonly starter: string | undefined;
  /** The name by which its tests import the student's file. */
  readonly moduleName: string;
  /** The paths of its starter, tests and the like, which also stand for it. */
  readonly aliases: readonly string[];
  /** Its other files. A site keeps only the visible starter, tests and support files. */
  readonly files: readonly ProgramFile[];
  /** The files that hold it back if they are held back. */
  readonly originals?: Source["originals"];
  /** The files, or folders, that its tool keeps for grading. */
  readonly secretFiles?: readonly string[] | undefined;
  /** The Python code as its author wrote it, decoded, with `\n` line ends. */
  readonly code: string;
  readonly highlights: readonly Highlight[];
  /** Line `n` of a span is line `lineMap[n - 1]` of `code`. */
  readonly lineMap: readonly number[];
  /** Line `n` of `code` is line `fileLines[n - 1]` of the file, where the two differ. */
  readonly fileLines: readonly number[] | undefined;
  /** Why it does not parse, with a line of `code`. */
  readonly fault: SyntaxFault | undefined;
  /** The programs that it imports directly. */
  readonly imports: readonly string[];
  /** The strictest of what its hints and front matter say; `never` if they are malformed. */
  readonly publication: Publication;
  /** What its front matter, its hints and the syllabus ask of an answer. */
  readonly rules: ExerciseRules;
}

export interface CatalogueOptions extends FolderOptions {
  readonly cleanup?: Cleanup | undefined;
  /** A TSV file. By default `taxonomy.tsv` beside `directory`, else the built-in table. */
  readonly taxonomy?: string | undefined;
  /** Markdown files that define a teacher's own features. */
  readonly features?: readonly string[] | undefined;
  /** The cache's folder, or `false` for none. By default, in the user's cache folder. */
  readonly cache?: string | false | undefined;
  /** How many threads tag the programs. By default, as many as repay their start. */
  readonly jobs?: number | undefined;
  /** Which sources to tag. By default, all. */
  readonly only?: ((source: Source) => boolean) | undefined;
  /** Told as programs are tagged. Those that come from the cache do not count. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
  /** Told how long each stage and feature takes. All is then tagged anew, on one thread. */
  readonly onTiming?: LabellerOptions["onTiming"];
}

/** The texts that decided the tags, from which a browser can tag alike. */
export interface TagSettings {
  readonly cleanup: Cleanup;
  /** Absent for the built-in table. */
  readonly taxonomy: SettingsText | undefined;
  readonly features: readonly SettingsText[];
}

export interface SettingsText {
  readonly file: string;
  readonly text: string;
}

/** A rule of an exercise that could never apply, and was left out. */
export interface RuleFault {
  readonly problem: Problem;
  /** The paths of the programs that it was meant for. */
  readonly programs: readonly string[];
  /** Whether it seems to be no rule at all, but prerequisites that the course lists for itself. */
  readonly isPrerequisite?: boolean;
}

export interface Catalogue {
  readonly directory: string;
  /** Sorted by path. Unpublished programs are here too. */
  readonly programs: readonly Program[];
  /** Those whose code all lies in their sections. They have a page, but stand in no list. */
  readonly documents: readonly Program[];
  /** Sorted by path. */
  readonly passedOver: readonly PassedOver[];
  readonly unread: readonly UnreadKind[];
  readonly layout: Layout;
  readonly formats: readonly OptionalFormat[];
  readonly tagSettings: TagSettings;
  readonly ruleFaults: readonly RuleFault[];
  readonly warnings: readonly Problem[];
}
