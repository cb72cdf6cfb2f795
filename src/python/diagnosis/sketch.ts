import type { Cause } from "../refusal.ts";
import type { FaultContext } from "./fault-context.ts";

/** A mistake that shows in a sketch. Its message and its hint may cite groups, as `$1`. */
export type Mistake = readonly [pattern: RegExp, message: string, hint: string];

/** How many tokens a sketch shows at each end of a statement, and on each side of the fault. */
const REACH = 12;
const LONGEST_WORD = 30;

/** The first of the mistakes that shows at a fault. */
export function recognise(context: FaultContext, mistakes: readonly Mistake[]): Cause | undefined {
  const text = sketch(context);
  for (const [pattern, message, hint] of mistakes) {
    const groups = pattern.exec(text);
    if (groups === null) continue;
    const fill = (template: string): string =>
      template.replace(/\$(\d)/g, (_, rank: string) => groups[Number(rank)] ?? "");
    return { message: fill(message), hint: fill(hint) };
  }
  return undefined;
}

/** The tokens, with spaces between them, strings emptied, and a caret at the fault: `if x ‸= 1 :`. */
function sketch({ tokens, index }: FaultContext): string {
  const isShown = (rank: number): boolean =>
    [0, index, tokens.length].some((landmark) => Math.abs(rank - landmark) < REACH);
  const words = tokens.flatMap(({ kind, text }, rank) => {
    if (!isShown(rank)) return isShown(rank - 1) ? "…" : [];
    return (rank === index ? "‸" : "") + (kind === "string" ? '""' : text.slice(0, LONGEST_WORD));
  });
  return [...words, ...(index < tokens.length ? [] : ["‸"])].join(" ");
}
