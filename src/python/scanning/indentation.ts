import { MAX_INDENTS } from "../limits.ts";
import type { Cause } from "../refusal.ts";
import type { Reader } from "./reader.ts";

/** Python measures an indentation with tabs of 8 columns and of 1. Both must give the same blocks. */
export interface Indent {
  readonly wide: number;
  readonly narrow: number;
}

const MARGIN: Indent = { wide: 0, narrow: 0 };

const MIXED: Cause = { kind: "TabError", key: "mixedIndentation" };
const UNALIGNED: Cause = { kind: "IndentationError", key: "unalignedIndentation" };
const TOO_MANY: Cause = {
  kind: "IndentationError",
  key: "deepBlocks",
  values: { limit: MAX_INDENTS },
};

/** Opens or closes `blocks` for a logical line that starts with `blanks`. */
export function indent(reader: Reader, blocks: Indent[], blanks: string): void {
  const cause = align(blocks, measure(blanks));
  if (cause) reader.report(cause, { prevails: false });
}

function align(blocks: Indent[], found: Indent): Cause | undefined {
  const current = blocks.at(-1) ?? MARGIN;
  if (found.wide > current.wide) {
    blocks.push(found);
    if (blocks.length > MAX_INDENTS) return TOO_MANY;
    return found.narrow > current.narrow ? undefined : MIXED;
  }
  while (found.wide < (blocks.at(-1) ?? MARGIN).wide) blocks.pop();
  const outer = blocks.at(-1) ?? MARGIN;
  if (found.wide !== outer.wide) return UNALIGNED;
  return found.narrow === outer.narrow ? undefined : MIXED;
}

function measure(blanks: string): Indent {
  let wide = 0;
  let narrow = 0;
  for (const blank of blanks) {
    // Before a backslash, only a line that has some indentation counts.
    if (blank === "\\" && wide > 0) return { wide, narrow: wide };
    if (blank === " " || blank === "\t") {
      wide += blank === " " ? 1 : 8 - (wide % 8);
      narrow++;
    } else wide = narrow = 0;
  }
  return { wide, narrow };
}
