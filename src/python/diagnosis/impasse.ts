import type { Token } from "../scanning/tokens.ts";
import type { Site } from "./site.ts";

/** Unwinds the parser at a token that cannot be there. It never leaves `parse`. */
export class Impasse extends Error {
  private readonly site: Site;

  /** An index past the last token means that something is missing. */
  constructor(tokens: readonly Token[], index: number) {
    super("the grammar allows no such token");
    this.site = { tokens, index };
  }

  /** The site in its whole statement, of which the grammar may have seen a part only. */
  siteIn(statement: readonly Token[]): Site {
    const { tokens, index } = this.site;
    const rank = Math.min(index, tokens.length - 1);
    const found = statement.findIndex((token) => token === tokens[rank]);
    return found < 0 ? this.site : { tokens: statement, index: found + index - rank };
  }
}
