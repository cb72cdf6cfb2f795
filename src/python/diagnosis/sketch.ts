import type { ExplanationKey } from "../explanations/index.ts";
import type { Cause } from "../refusal.ts";
import type { FaultContext } from "./fault-context.ts";

/**
 * A pattern on the sketch of a statement (its tokens, with a caret at the fault), and the
 * explanation to give. Values cite the pattern's groups; by default, `text` is all of them.
 */
export type Mistake = readonly [
  pattern: RegExp,
  key: ExplanationKey,
  values?: Readonly<Record<string, string>>,
];

/** How many tokens a sketch shows at each end of a statement, and on each side of the fault. */
const REACH = 12;
const LONGEST_WORD = 30;

/** The explanation of the first mistake whose pattern matches around a fault. */
export function recognise(context: FaultContext, mistakes: readonly Mistake[]): Cause | undefined {
  const text = sketch(context);
  for (const [pattern, key, templates = { text: "$1$2$3" }] of mistakes) {
    const groups = pattern.exec(text);
    if (groups === null) continue;
    const fill = (template: string): string =>
      template.replace(/\$(\d)/g, (_, rank: string) => groups[Number(rank)] ?? "");
    const values = Object.entries(templates).map(([name, text]) => [name, fill(text)] as const);
    return { key, values: Object.fromEntries(values) };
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
