import type { Reader } from "../pieces.ts";
import { plainTitle } from "../plain-title.ts";
import { namesExercise, namesSolution } from "../../../lexicon/headings.ts";

const STRESSED = /^[\s>]*(\*\*|__|<b>|<strong>|[*_](?=\p{L}))(.{1,80}?)(?:\1|<\/b>|<\/strong>)/u;
/** Without stress, it takes a number and a mark, or a colon that ends the line. */
const PLAIN = /^(\p{L}+ (?:n[°º] ?)?\d+(?:\.\d+)*) ?[.:)](?!\d)|^(\p{L}+) ?:[ \t]*(?=\n|$)/u;

/** The words that open a paragraph and stand for a heading: "**Exercise 2.** Add…", "Solution:". */
export function leadOf(markdown: string): string | undefined {
  const [, numbered, alone] = PLAIN.exec(markdown) ?? [];
  if (alone !== undefined) return namesSolution(alone) ? alone : undefined;
  const text = plainTitle(numbered ?? STRESSED.exec(markdown)?.[2] ?? "");
  return text && (namesExercise(text) || namesSolution(text)) ? text : undefined;
}

/** Such a paragraph starts a block, so that a section or a fold can start with it. */
export const readLead: Reader = ({ at, text, inParagraph }) =>
  !inParagraph && leadOf(text) ? { end: at + 1, startsBlock: true } : undefined;
