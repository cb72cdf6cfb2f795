import type { SyntaxFault } from "./fault.ts";
import type { Module, Statement } from "./ast.ts";
import type { Phrase } from "./scanning/phrases.ts";

export interface Comment {
  readonly line: number;
  /** The offset of the `#`. */
  readonly start: number;
  /** From the `#` to the end of the line. */
  readonly text: string;
  /** Whether the line holds nothing else. */
  readonly alone: boolean;
}

export type HighlightKind =
  "keyword" | "string" | "number" | "comment" | "constant" | "builtin" | "definition" | "decorator";

/** A stretch of the parsed text, in UTF-16 offsets. Stretches are sorted and never overlap. */
export type Highlight = readonly [start: number, end: number, kind: HighlightKind];

/** What the parser makes of a text with `\n` line ends. An invalid text still has comments. */
export interface Parsed {
  readonly text: string;
  readonly comments: readonly Comment[];
  /** Empty if there is a fault, unless it is one that leaves a tree, as a stray `return` does. */
  readonly module: Module;
  readonly fault: SyntaxFault | undefined;
  /** The tokens, statement by statement, even if there is a fault. */
  readonly phrases: readonly Phrase[];
  /** The phrase that each statement starts with. */
  readonly origins: ReadonlyMap<Statement, Phrase>;
}

/** What one match of a tree-sitter query captured, by capture name. */
export type Captures = ReadonlyMap<
  string,
  { readonly text: string; readonly line: number; readonly endLine: number }
>;

export interface PythonParser {
  /** Never throws, whatever the text. */
  parse(text: string): Parsed;
  /** Compiles a teacher's tree-sitter query. Throws a `HerbariumError` with the query's line. */
  compileQuery(query: string): (text: string) => Captures[];
}

export type Cleanup = "full" | "none";

/**
 * What a full cleaning does with `if __name__ == "__main__":`. `skip` removes the block, which
 * usually holds tests. `read` takes what it holds for top-level code. `auto` reads it only in a
 * program that defines no function or class outside it, and so has nothing to test.
 */
export type MainGuard = "skip" | "read" | "auto";

export interface Cleaned {
  /** The text whose lines spans count. It holds no hint. */
  readonly source: string;
  /** The tree less what was cleaned away. Its nodes keep the lines of the parsed text. */
  readonly module: Module;
  /** Line `n` of `source` comes from line `lineMap[n - 1]` of the parsed text. Increasing. */
  readonly lineMap: readonly number[];
}
