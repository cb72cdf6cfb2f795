/** What Python tells of a program that it has watched line by line. */
import type { Check, PythonError, Replay } from "./types.ts";

/** What is watched. */
export type Subject =
  /** A run that asks the student for its input. */
  | {
      readonly kind: "live";
      readonly arguments: string;
      readonly seed: number;
      readonly answers: readonly (string | null)[];
    }
  | { readonly kind: "replay"; readonly replay: Replay }
  /** `only` is what the notice `trying` calls the one case to watch. */
  | { readonly kind: "checks"; readonly checks: readonly Check[]; readonly only?: string };

/** `step` records each moment. `findLoop` runs for a while, and tells which loop still turns. */
export interface TraceJob {
  readonly kind: "step" | "findLoop";
  readonly subject: Subject;
}

export type TraceEnding =
  | { readonly kind: "stepped"; readonly trace: Trace }
  | { readonly kind: "searched"; readonly loop?: Loop | undefined };

/** A text such as `'abc'` or `3`, or the number of a compound. */
export type Value = string | number;

/** A value that holds others. */
export interface Compound {
  readonly type: string;
  /** Its items are known by position, by nothing, by key or by attribute. */
  readonly layout: "sequence" | "set" | "mapping" | "object";
  readonly isMutable: boolean;
  readonly items: readonly (readonly [label: string, value: Value])[];
  /** How many items are left out. */
  readonly more: number;
}

/** A call that has not ended, or the program itself, whose `name` is empty. */
export interface Call {
  readonly id: number;
  readonly name: string;
  readonly variables: readonly (readonly [name: string, value: Value])[];
}

export interface Printed {
  readonly text: string;
  readonly isTyped: boolean;
}

/** One step. Of the calls, the compounds and the output, it has only what is new. */
export interface Moment {
  /** A `line` is about to run. The others have just happened. */
  readonly event: "line" | "return" | "exception" | "end";
  readonly line: number;
  /** What is returned, or the class of the exception. */
  readonly value?: Value | undefined;
  /** The ids of the calls that are shown, outermost first. */
  readonly stack: readonly number[];
  /** How many outer calls are left out. */
  readonly hiddenCalls: number;
  readonly calls: readonly Call[];
  readonly compounds: Readonly<Record<number, Compound>>;
  readonly output: readonly Printed[];
}

export interface Trace {
  readonly moments: readonly Moment[];
  /** The limit that has ended it, if one has. */
  readonly limit?: "steps" | "work" | "size" | undefined;
  /** The loop that was turning then. */
  readonly loop?: Loop | undefined;
  readonly error?: PythonError | undefined;
}

/** A loop that had not ended when its program was stopped. */
export interface Loop {
  readonly first: number;
  readonly last: number;
  readonly turns: number;
  readonly condition: "variables" | "alwaysTrue" | "none";
  /** Those of its condition, with their latest values. */
  readonly variables: readonly {
    readonly name: string;
    readonly text: string;
    readonly hasChanged: boolean;
  }[];
}
