import type { Warn } from "../../../model/problem.ts";
import type { Flow } from "../pages/flow.ts";
import type { Definitions } from "./macros.ts";
import type { Input, Tokens } from "./tokens.ts";

/** What is known of a document so far. */
export interface State extends Definitions {
  /** The environments that are open, outermost first. */
  readonly open: string[];
  /** Whether solutions are printed. Absent while the document has not said. */
  printsSolutions: boolean | undefined;
  /** Whether the preamble leaves part of its work to a file of the course, which is not read. */
  hasUnreadSettings: boolean;
  /** That of listings which name none. */
  language: string;
  title: Tokens;
  /** The kinds of section that go by their numbers, since some have no title. */
  readonly numbered: ReadonlySet<string | undefined>;
  /** For each exercise so far, whether it has a title. */
  readonly exercises: boolean[];
  isCode: boolean;
  readonly warn: Warn;
}

/** Where a command or an environment is met. */
export interface Context {
  readonly input: Input;
  readonly state: State;
  readonly line: number;
  readonly read: (tokens: Tokens | undefined) => Flow;
  /** Reads the input up to the end of an environment, or else of the group or the environment around. */
  readonly readRest: (environment?: string) => Flow;
}
