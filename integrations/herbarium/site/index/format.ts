import type { Lesson } from "../../../../src/course/types.ts";
import type { PackedSpans } from "../../../../src/pipeline/occurrences.ts";
import type { StoredIndex } from "../../../../src/pipeline/stored-index.ts";

export const INDEX_VERSION = 1;

/** Under the prefix. A later version would go beside these. */
export const PROGRAMS_FILE = "data/v1/programs.json";
export const SPANS_FILE = "data/v1/spans.json";

interface IndexFile {
  readonly version: number;
  /** The same in both files and in the pages, unless the site was published again in between. */
  readonly digest: string;
}

/** All that a pipeline without triples needs, and the words to show its results in. */
export interface ProgramsFile extends IndexFile, StoredIndex {
  /** For each program. */
  readonly titles: readonly string[];
  /** For each taxon. */
  readonly taxonTitles: readonly string[];
  /** The ancestors that no program features by themselves, with their titles. */
  readonly ancestors: readonly (readonly [name: string, title: string])[];
  /** Empty without a syllabus. */
  readonly lessons: readonly Lesson[];
}

export interface SpansFile extends IndexFile {
  /** For each taxon. */
  readonly spans: readonly PackedSpans[];
}
