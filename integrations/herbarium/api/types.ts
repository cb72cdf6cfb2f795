import type { PipelineCommand } from "../../../src/pipeline/written-command.ts";
import type { Level } from "../../../src/taxonomy/levels.ts";
import type { Weight } from "../../../src/taxonomy/weights.ts";

export type { Level, PipelineCommand, Weight };

export interface ProgramQuery {
  /** Commands, or the text of a pipeline file. */
  readonly pipeline?: readonly PipelineCommand[] | string | undefined;
  /** How costs are counted. By default, `"zeno"`. */
  readonly cost?: "teaching" | "zeno" | "linear" | undefined;
  /** The most programs to give. */
  readonly limit?: number | undefined;
}

export interface ExerciseData {
  /** Relative to the content folder. */
  readonly path: string;
  readonly url: string;
  readonly title: string;
  /** The start of the statement, as plain text. */
  readonly summary: string;
  /** Absent if only the statement is published. */
  readonly code?: string | undefined;
  /** The code that students start from. */
  readonly starter?: string | undefined;
  /** The number of lines of code. */
  readonly sloc: number;
  readonly taxa: readonly string[];
  /** Absent without valid code, or under a taxonomy of your own that has no weights. */
  readonly level?: Level | undefined;
  /** What it practises, the most telling first: some of its taxa, or ancestors of them. */
  readonly keyConcepts: readonly string[];
}

export interface ProgramEntry extends ExerciseData {
  /** Sanitised, for `set:html`. */
  readonly statementHtml: string;
  /** What is left to learn after the pipeline. Absent if the program is not valid Python. */
  readonly cost: number | undefined;
}

export interface TaxonEntry {
  readonly name: string;
  readonly url: string;
  readonly title: string;
  /** Plain text, with code between backticks. */
  readonly description: string;
  /** Absent under a taxonomy of your own that has no weights. */
  readonly weight: Weight | undefined;
  /** When courses reach it, or your syllabus does. A description has no level. */
  readonly level: Level | undefined;
  readonly parent: string | undefined;
  /** The paths of the programs that feature it or a descendant, simplest first. */
  readonly programs: readonly string[];
}
