import type { QueryFeature } from "../../../../src/labels/types.ts";
import type { Cleanup } from "../../../../src/python/types.ts";
import type { Translation } from "../../../../src/taxonomy/entries.ts";
import type { Row } from "../../../../src/taxonomy/rows.ts";

export const PLAYGROUND_VERSION = 1;

/** Under the prefix. */
export const PLAYGROUND_FILE = "data/v1/playground.json";

/** What a browser needs in order to tag as the build did. */
export interface PlaygroundFile {
  readonly version: number;
  readonly locale: string;
  /** The built-in descriptions in that language. */
  readonly translation: Translation;
  readonly cleanup: Cleanup;
  /** Absent for the built-in table. */
  readonly taxonomy?: readonly Row[] | undefined;
  readonly features: readonly QueryFeature[];
  /** The titles that differ from the built-in ones. */
  readonly titles: readonly (readonly [taxon: string, title: string])[];
  /** The taxa that have a page. */
  readonly pages: readonly string[];
}
