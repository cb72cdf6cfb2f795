import type { SourceKind } from "../model/file-kinds.ts";
import type { Problem } from "../model/problem.ts";

/** How much of a program a site may show. */
export type Publication = "all" | "statement" | "never";

/** A decoded file, with `\n` line ends. */
export interface TextFile {
  /** Relative to the content folder, with `/` separators. */
  readonly path: string;
  readonly text: string;
}

/** A file that holds a program. */
export interface Source extends TextFile {
  readonly kind: SourceKind;
  /** The Markdown file of the same name, beside a Python file. */
  readonly companion?: TextFile | undefined;
}

/** What an author says of a program, outside its code. */
export interface Statement {
  readonly title: string | undefined;
  /** Markdown, without the title and without the program's code. */
  readonly text: string;
  /** Those that its front matter adds. */
  readonly taxa: readonly string[];
  readonly publication: Publication;
  readonly warnings: readonly Problem[];
}

/** A source taken apart. */
export interface Exercise {
  readonly code: string;
  /** Line `n` of `code` is line `fileLines[n - 1]` of the file, where the two differ. */
  readonly fileLines: readonly number[] | undefined;
  /** The same lines as a reader of a notebook knows them: `cell 3, line 2`. */
  readonly cellLines?: readonly string[] | undefined;
  /** Absent if the docstring is the statement. */
  readonly statement: Statement | undefined;
}

/** A line of code, and the line of the file that holds it. */
export interface CodeLine {
  readonly text: string;
  readonly line: number;
}
