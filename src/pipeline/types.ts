import type { Tags } from "../labels/tags.ts";

/** What pipelines and course planning know of a program. */
export interface TaggedProgram {
  /** Relative to the content folder, with `/` separators. */
  readonly path: string;
  /** The number of lines of the cleaned source. */
  readonly sloc: number;
  /** Its own taxa, without those of the programs that it imports. */
  readonly taxa: Tags;
  /** The other programs that it imports, directly or not, sorted. */
  readonly importations: readonly string[];
}

export type CostStrategy = "zeno" | "linear";
