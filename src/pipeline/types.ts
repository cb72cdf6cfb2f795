import type { Tags } from "../model/tags.ts";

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

export const COST_STRATEGIES = ["teaching", "zeno", "linear"] as const;

export type CostStrategy = (typeof COST_STRATEGIES)[number];

export type Operation = "include" | "exclude" | "impart" | "hide";

/** Taxon patterns with a relation between each two. A triple is the shortest chain. */
export type Chain = readonly string[];

/** A taxon pattern, a program pattern or a chain. */
export type Criterion = string | Chain;

export interface Command {
  readonly operation: Operation;
  /** Whether a program must satisfy all the criteria, rather than any. */
  readonly all?: boolean | undefined;
  /** Criteria, or a shell command that prints one pattern a line. */
  readonly data: readonly Criterion[] | string;
  /** The comments written in or above it, each from its `#`. */
  readonly comments?: readonly string[] | undefined;
  /** Where it was read: the line of its data, and that of each criterion. */
  readonly lines?: { readonly data: number; readonly criteria: readonly number[] } | undefined;
}

export type Pipeline = readonly Command[];
