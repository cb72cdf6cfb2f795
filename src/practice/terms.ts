/** What a statement tells a student. The harness holds an answer to this, and to nothing more. */

/** Each is a meaning of the lexicon. */
export const MENTIONS = [
  ...(["negative", "positive", "zero", "integers", "whole", "decimals"] as const),
  ...(["empty", "filled", "distinct", "sorted", "order", "anyOrder", "ties"] as const),
  ...(["sameLength", "capitals", "unchanged", "inPlace", "invalid", "otherwise"] as const),
  ...(["text", "sentence", "list"] as const),
];

export type Mention = (typeof MENTIONS)[number];

export interface Terms {
  /** Its prose, its samples and the starter. */
  readonly text: string;
  /** What it sets apart: between quotes, as code, or as a line of a sample. */
  readonly quoted: readonly string[];
  readonly mentions: readonly Mention[];
  /** The least and the most that some input may be. */
  readonly floors: readonly number[];
  readonly ceilings: readonly number[];
  /** Pairs of the solution's names, of which the first is never above the second. */
  readonly ordered: readonly (readonly string[])[];
  /** What some of those names hold, by the look of them. */
  readonly roles: Readonly<Record<string, "character" | "text" | "list">>;
  /** Each "yes" that it has, with its "no". */
  readonly opposites: readonly (readonly string[])[];
  /** Code that may call what is to be written. */
  readonly usages: readonly string[];
}
