import type { Labels, Tags } from "../model/tags.ts";

export interface Taxonomy {
  /** Maps a program's labels onto taxa, less the occurrences that a descendant accounts for. */
  classify(labels: Labels): Tags;
}

/** A taxon in plain words. */
export interface Description {
  /** A few words that stand on their own, such as "for loop over a range". */
  readonly title: string;
  /** A sentence or two, with code between backticks. */
  readonly text: string;
  /** A short Python program that features the taxon. */
  readonly example?: string | undefined;
}
