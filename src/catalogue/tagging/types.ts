import type { Problem } from "../../model/problem.ts";
import type { Source } from "../../sources/types.ts";
import type { DatabaseEntry } from "../database/entry.ts";
import type { Import } from "../imports/relabel.ts";
import type { Program, Rules } from "../types.ts";

/** What is kept of a tagged program: a database needs its labels, and a site its colours. */
export interface Views {
  readonly database: DatabaseEntry;
  readonly site: Omit<Program, "imports" | "importations">;
}

export type Purpose = keyof Views;

/** Plain data, which can cross to another thread or rest in the cache. */
export interface Result<P extends Purpose> {
  readonly path: string;
  /** Absent if the file holds no program that can be read. A warning then says why. */
  readonly view: Views[P] | undefined;
  readonly imports: readonly Import[];
  readonly warnings: readonly Problem[];
}

/** All that decides a result, besides its source. */
export interface Job<P extends Purpose> {
  readonly purpose: P;
  readonly rules: Rules;
  readonly modules: readonly string[];
}

export type Tagger<P extends Purpose> = (source: Source) => Promise<Result<P>>;
