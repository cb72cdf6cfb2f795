import type { StatedRules } from "../../model/exercise-rules.ts";
import type { Problem, Warn } from "../../model/problem.ts";
import type { PythonParser } from "../../python/types.ts";
import type { Exercise, Source } from "../../sources/exercises/types.ts";
import type { Reason } from "../../sources/conventions/claims.ts";
import type { DatabaseEntry } from "../database/entry.ts";
import type { Import } from "../imports/relabel.ts";
import type { Program, TagSettings } from "../types.ts";
import type { TaggedExercise } from "./tag-exercise.ts";

/** What is kept of a tagged program: a database needs its labels, and a site its colours. */
export interface Views {
  readonly database: DatabaseEntry;
  readonly site: Omit<Program, "imports" | "importations" | "rules"> & {
    readonly rules: readonly StatedRules[];
  };
}

export type Purpose = keyof Views;

export interface Subject {
  readonly source: Source;
  readonly exercise: Exercise;
  readonly parser: PythonParser;
  readonly warn: Warn;
}

export type View<P extends Purpose> = (tagged: TaggedExercise, subject: Subject) => Views[P];

/** One exercise of a source. */
export interface Entry<P extends Purpose> {
  readonly path: string;
  readonly isListed: boolean;
  readonly view: Views[P];
  readonly imports: readonly Import[];
}

/** Plain data, which can cross to another thread or rest in the cache. */
export interface Result<P extends Purpose> {
  readonly path: string;
  readonly entries: readonly Entry<P>[];
  /** Why there is no entry. */
  readonly reason?: Reason;
  readonly warnings: readonly Problem[];
}

/** All that decides a result, besides its source. */
export interface Job<P extends Purpose> {
  readonly purpose: P;
  readonly tagSettings: TagSettings;
  readonly modules: readonly string[];
}

export type Tagger<P extends Purpose> = (source: Source) => Promise<Result<P>>;
