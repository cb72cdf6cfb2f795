import type { SqlJsStatic } from "sql.js";
import type { Problem } from "../model/problem.ts";
import type { Watchdog } from "../model/watchdog.ts";
import type { Cleanup, MainGuard, Parsed, PythonParser } from "../python/types.ts";
import type { Labels } from "../model/tags.ts";

/** A feature that a query defines: one of the built-in derived features, or a teacher's own. */
export interface QueryFeature {
  /** The prefixes of the labels that it makes. */
  readonly prefixes: readonly string[];
  readonly language: "sql" | "scm";
  readonly query: string;
  /** Where the query's first line is. */
  readonly file: string;
  readonly line: number;
}

export interface LabellerOptions {
  readonly parser: PythonParser;
  readonly sql: SqlJsStatic;
  /** A teacher's own features, which run after the built-in ones. */
  readonly features?: readonly QueryFeature[] | undefined;
  readonly watchdog?: Watchdog | undefined;
  /** Told the milliseconds that each stage or derived feature took. */
  readonly onTiming?: ((name: string, milliseconds: number) => void) | undefined;
}

/** One module named by an `import` statement. */
export interface ImportRequest {
  /** Dotted; empty in `from . import x`. */
  readonly module: string;
  /** The number of leading dots. */
  readonly level: number;
  /** What follows `from … import`. */
  readonly names: readonly string[];
  /** The `node` of the occurrences of its `import`, `import_module` and `import_name` labels. */
  readonly node: number;
}

export interface Labelling {
  readonly parsed: Parsed;
  /** The cleaned source, and the line of the parsed text that each of its lines comes from. */
  readonly source: string;
  readonly lineMap: readonly number[];
  /** An invalid program has `ast_construction:…` and what its hints add, and nothing else. */
  readonly labels: Labels;
  readonly imports: readonly ImportRequest[];
  /** About hints, with lines of the parsed text and no file. The fault is in `parsed`. */
  readonly warnings: readonly Problem[];
}

/** Departures from the way in which Paroxython reads a program. */
export interface Reading {
  /** `skip` by default. */
  readonly mainGuard?: MainGuard | undefined;
  /** For code whose author must not choose its tags. */
  readonly ignoreHints?: boolean | undefined;
  /** Tests, starters and statements. Their calls give parameters a type, and count for nothing else. */
  readonly examples?: readonly string[] | undefined;
}

export interface Labeller {
  label(text: string, cleanup: Cleanup, reading?: Reading): Labelling;
}
