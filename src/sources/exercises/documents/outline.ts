/** The headings of a document, and which of them open an exercise. */
import type { Block } from "../../formats/document.ts";
import { leadOf } from "../../formats/markdown/dialects/leads.ts";
import { namesExercise, namesExerciseList, namesHint } from "../../lexicon/headings.ts";

export interface Heading {
  readonly depth: number;
  readonly text: string;
  readonly isExercise: boolean;
}

/** The lead of a paragraph counts as a heading deeper than any other. */
const LEAD_DEPTH = 7;

/** In the order of the blocks. */
export function outlineOf(blocks: readonly Block[]): Map<Block, Heading> {
  const outline = new Map<Block, Heading>();
  for (const block of blocks) {
    const heading = headingOf(block);
    if (heading) outline.set(block, heading);
  }
  // The subheadings of "Exercises" are one each, unless something else under it marks them.
  for (const [rank, block] of blocks.entries()) {
    const list = outline.get(block);
    if (!list || !namesExerciseList(list.text)) continue;
    const under = blocksUnder(list, blocks, rank + 1, outline);
    if (under.some((it) => isMarked(it, outline))) continue;
    const items = under.flatMap((it) => (outline.has(it) ? it : []));
    // Without any code, it is more likely a list of links.
    const areExercises = items.length > 1 && under.some(({ kind }) => kind === "code");
    // "Exercises 1.4" is one, whereas "1.4 Exercises" only numbers a section of the lesson.
    const isOne = /\p{L}\P{L}*\d/u.test(list.text);
    for (const item of areExercises && !isOne ? items : isOne ? [block] : [])
      outline.set(item, { ...(outline.get(item) ?? list), isExercise: true });
  }
  return outline;
}

function headingOf(block: Block): Heading | undefined {
  if (block.kind !== "prose" || block.hidden) return undefined;
  const { heading, within, markdown } = block;
  // "Hint" is part of the exercise above it, whatever its depth.
  if (heading && namesHint(heading.text)) return undefined;
  if (heading && within.length === 0)
    return { ...heading, isExercise: namesExercise(heading.text) };
  if (within.some(({ role, isFolded }) => isFolded || !/callout|quote/.test(role)))
    return undefined;
  const text = leadOf(markdown) ?? "";
  return namesExercise(text) ? { depth: LEAD_DEPTH, text, isExercise: true } : undefined;
}

function blocksUnder(
  { depth }: Heading,
  blocks: readonly Block[],
  start: number,
  outline: ReadonlyMap<Block, Heading>,
): Block[] {
  const ends = (block: Block | undefined): boolean =>
    !block || (outline.get(block)?.depth ?? Infinity) <= depth;
  let end = start;
  while (!ends(blocks[end])) end++;
  return blocks.slice(start, end);
}

function isMarked(block: Block, outline: ReadonlyMap<Block, Heading>): boolean {
  return (
    Boolean(outline.get(block)?.isExercise) || block.within.some(({ role }) => role === "exercise")
  );
}
