/** What the page, the command line and the Python harness exchange. All of it is plain data. */
import type { LineValue, Mistake, WrittenFile } from "./explanation.ts";
import type { Packages } from "./packages/wheels.ts";
import type { TraceEnding, TraceJob } from "./trace.ts";
import type { Terms } from "./terms.ts";
import type { Weakness } from "./weakness.ts";

/** A block of a statement that may show a run of the program, typed answers included. */
export interface Sample {
  readonly text: string;
  /** The answers, where another block gives them. */
  readonly typed?: string | undefined;
  /** The command that starts the program, with its arguments. */
  readonly command?: string | undefined;
  /** The code that prints this with the program's definitions, in place of its main block. */
  readonly code?: string | undefined;
  /** Other code that stands just above it, and may be what prints it. */
  readonly snippet?: string | undefined;
  /** If not, it counts only once it looks like what the program prints. */
  readonly isCertain: boolean;
  /** A notebook also shows the value that ends a cell. */
  readonly showsValues?: boolean | undefined;
  /** A notebook goes on after a cell that is meant to fail. */
  readonly mayRaise?: boolean | undefined;
}

/** One statement of an exercise's own checks. A `test` defines a function or a class of tests. */
export interface Step {
  readonly role: "prepares" | "asserts" | "test";
  readonly code: string;
}

/** Something that tells a right answer from a wrong one. */
export type Check =
  /** `names` are the functions and classes to write. With `terms`, the solution judges too. */
  | {
      readonly kind: "runs";
      readonly samples: readonly Sample[];
      readonly names: readonly string[];
      readonly terms?: Terms | undefined;
    }
  /** `helper` names a function that an answer is free to do without. */
  | { readonly kind: "doctest"; readonly text: string; readonly helper?: string | undefined }
  | { readonly kind: "asserts"; readonly steps: readonly Step[] }
  | { readonly kind: "tests"; readonly path: string };

/** Where and with what the program of an exercise runs. Paths start at the content folder. */
export interface Setup {
  /** Where the program is saved, so that tests can import it. */
  readonly path: string;
  /** The blocks of code that come before a section in its document. They run first, unseen. */
  readonly prelude: readonly string[];
  /** Tests, support files and the exercises that it imports. */
  readonly files: Readonly<Record<string, string | Uint8Array>>;
  /** The files that its tests need, and that are not published. */
  readonly withheld?: readonly string[] | undefined;
  readonly packages?: Packages | undefined;
}

/** What Python is asked to do with a program. */
export type Job = { readonly setup: Setup; readonly code: string } &
  /** `answers` were typed in an earlier run with the same `seed`, which this one replays unseen. */
  (
    | {
        readonly kind: "run";
        readonly arguments: string;
        readonly seed: number;
        readonly answers: readonly (string | null)[];
      }
    /** A case that the `solution` fails too is not held against the program. */
    | { readonly kind: "check"; readonly checks: readonly Check[]; readonly solution: string }
    /** The program is the solution. */
    | { readonly kind: "test"; readonly checks: readonly Check[] }
    | TraceJob
  );

/** An exception, without the frames of the harness. */
export interface PythonError {
  /** Its class, or `Flood` for too much output. */
  readonly type: string;
  readonly message: string;
  /** The lines of the program that led to it, outermost first. */
  readonly lines: readonly number[];
  /** The module or service that this Python lacks, if that is the cause. */
  readonly lacks?: string | undefined;
  /** The path of the file that could not be found, if that is the cause. */
  readonly file?: string | undefined;
  /** Those that stand in the last of `lines`. */
  readonly values?: readonly LineValue[] | undefined;
  readonly mistake?: Mistake | undefined;
}

/** One side of a comparison. */
export interface Behaviour {
  readonly output?: string | undefined;
  /** A `repr`. */
  readonly value?: string | undefined;
  /** The arguments that either side changes, as they are after the call. */
  readonly leaves?: string | undefined;
  /** The rank of the first line of `output` that the other side lacks. */
  readonly differsAt?: number | undefined;
}

/** A usual reason for a difference, which the page puts into words. */
export type Advice =
  | "asksNothing"
  | "endsEarly"
  | "goesOn"
  | "nearMiss"
  | "givesNone"
  | "textOrNumber"
  | "copied"
  | "changesArgument"
  | "keepsArgument"
  | "otherQuestions"
  | "endless"
  | "otherChances";

/** All that it takes to run a case again. */
export interface Replay {
  /** The lines to type. */
  readonly typed: readonly string[];
  /** Statements to run once the program is imported. Without them, it runs as a script. */
  readonly code?: string | undefined;
  /** What follows the script's name on the command line. */
  readonly arguments?: string | undefined;
  /** That of `random`, just before the script or `code` starts. */
  readonly seed?: number | undefined;
}

/** One sample, call, example, assertion or test, once tried. */
export interface Case {
  /** The solution judges a `call`, a run on invented `input`, and the `output` of a run without any. */
  readonly kind: "sample" | "call" | "input" | "output" | "doctest" | "assert" | "test";
  /** `unsure` is a difference that the statement may allow. `error.lacks` tells why one is `notRun`. */
  readonly status: "passed" | "failed" | "unsure" | "notRun";
  /** Absent from a test, and from a case that passes. */
  readonly replay?: Replay | undefined;
  /** That of a test. */
  readonly name?: string | undefined;
  /** The answers that were typed, or the code that was run. */
  readonly given: string;
  /** The command or the code that starts a sample. */
  readonly start?: string | undefined;
  /** Of a solution's failure: the block may be no sample. It is `strong` if it is marked as one. */
  readonly doubt?: "weak" | "strong" | undefined;
  readonly expected?: Behaviour | undefined;
  readonly got?: Behaviour | undefined;
  /** The functions and classes that the program was to define, and does not. */
  readonly missing?: readonly string[] | undefined;
  readonly error?: PythonError | undefined;
  readonly advice?: Advice | undefined;
}

/** What Python tells while it works. */
export type Notice =
  | { readonly kind: "output"; readonly text: string }
  /** `png` is in base 64. */
  | { readonly kind: "figure"; readonly png: string }
  /** The program waits for a line. */
  | { readonly kind: "input"; readonly isSecret: boolean }
  | { readonly kind: "sleeping"; readonly seconds: number }
  /** A case starts. */
  | { readonly kind: "trying"; readonly given: string };

/** How a job ends. */
export type Ending =
  | {
      readonly kind: "ran";
      readonly error?: PythonError | undefined;
      readonly mistakes: readonly Mistake[];
      readonly files: readonly WrittenFile[];
    }
  | {
      readonly kind: "checked";
      readonly cases: readonly Case[];
      /** Only a `test` looks for them. */
      readonly weaknesses: readonly Weakness[];
      readonly mistakes: readonly Mistake[];
    }
  | TraceEnding
  /** The program wants a line and cannot wait for it: run it again with one more answer. */
  | { readonly kind: "paused"; readonly isSecret: boolean }
  /** The interpreter itself has died, as it does of some deep recursions. */
  | { readonly kind: "crashed" };
