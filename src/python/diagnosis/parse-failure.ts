import type { Token } from "../scanning/tokens.ts";
import type { FaultContext } from "./fault-context.ts";

/** Unwinds the parser at a token that cannot be there. It never leaves `parse`. */
export class ParseFailure extends Error {
  private readonly context: FaultContext;

  /** An index past the last token means that something is missing. */
  constructor(tokens: readonly Token[], index: number) {
    super("the grammar allows no such token");
    this.context = { tokens, index };
  }

  /** The context in its whole statement, of which the grammar may have seen a part only. */
  contextIn(statement: readonly Token[]): FaultContext {
    const { tokens, index } = this.context;
    const rank = Math.min(index, tokens.length - 1);
    const found = statement.findIndex((token) => token === tokens[rank]);
    return found < 0 ? this.context : { tokens: statement, index: found + index - rank };
  }
}
