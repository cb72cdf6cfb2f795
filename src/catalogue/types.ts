import type { TaggedProgram } from "../pipeline/types.ts";
import type { Problem } from "../problems/problem.ts";
import type { Cleanup, Highlight, SyntaxFault } from "../python/types.ts";

/** How much of a program a site may show. */
export type Publication = "all" | "statement" | "never";

/** A program of the content folder, with all that a site shows of it. */
export interface Program extends TaggedProgram {
  readonly kind: "python" | "markdown" | "notebook";
  /** From the statement or the front matter, else made from the file's name. */
  readonly title: string;
  /** Unrendered Markdown, without the title and without the program's code. May be empty. */
  readonly statement: string;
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
}

export interface CatalogueOptions {
  readonly directory: string;
  readonly cleanup?: Cleanup | undefined;
  /** A glob on paths relative to `directory`. */
  readonly glob?: string | undefined;
  /** A pattern on whole file names. */
  readonly skip?: string | undefined;
  /** A TSV file. By default `taxonomy.tsv` beside `directory`, else the built-in table. */
  readonly taxonomy?: string | undefined;
  /** Markdown files that define a teacher's own features. */
  readonly features?: readonly string[] | undefined;
  /** The cache's folder, or `false` for no cache. */
  readonly cache?: string | false | undefined;
}

/** The texts that decided the tags, from which a browser can tag alike. */
export interface Rules {
  readonly cleanup: Cleanup;
  /** Absent for the built-in table. */
  readonly taxonomy: RuleFile | undefined;
  readonly features: readonly RuleFile[];
}

export interface RuleFile {
  readonly file: string;
  readonly text: string;
}

export interface Catalogue {
  readonly directory: string;
  /** Sorted by path. Unpublished programs are here too. */
  readonly programs: readonly Program[];
  readonly rules: Rules;
  readonly warnings: readonly Problem[];
}
