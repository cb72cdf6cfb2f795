/** A command as it is written in a pipeline file. */
export interface PipelineCommand {
  readonly operation: "impart" | "hide" | `${"include" | "exclude"}${"" | " any" | " all"}`;
  /** Patterns of taxa or programs, and triples such as `["flow/loop", "contains", "flow/loop"]`. */
  readonly data: readonly (string | readonly string[])[];
}

export interface ProgramQuery {
  /** Commands, or the text of a pipeline file. */
  readonly pipeline?: readonly PipelineCommand[] | string | undefined;
  /** How costs are counted. By default, `"zeno"`. */
  readonly cost?: "zeno" | "linear" | undefined;
  /** The most programs to give. */
  readonly limit?: number | undefined;
}

export interface ProgramEntry {
  /** Relative to the content folder. */
  readonly path: string;
  readonly url: string;
  readonly title: string;
  /** The start of the statement, as plain text. */
  readonly summary: string;
  /** Sanitised, for `set:html`. */
  readonly statementHtml: string;
  /** Absent if only the statement is published. */
  readonly code: string | undefined;
  /** The number of lines of code. */
  readonly sloc: number;
  readonly taxa: readonly string[];
  /** What is left to learn after the pipeline. Absent if the program is not valid Python. */
  readonly cost: number | undefined;
}

export interface TaxonEntry {
  readonly name: string;
  readonly url: string;
  readonly title: string;
  /** Plain text, with code between backticks. */
  readonly description: string;
  readonly parent: string | undefined;
  /** The paths of the programs that feature it or a descendant, simplest first. */
  readonly programs: readonly string[];
}
