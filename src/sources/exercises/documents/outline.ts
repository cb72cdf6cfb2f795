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
  for (const [rank, block] of blocks.entries()) {
    const list = outline.get(block);
    if (!list || !namesExerciseList(list.text)) continue;
    for (const [item, heading] of itemsOf(list, blocks.slice(rank + 1), outline))
      outline.set(item, { ...heading, isExercise: true });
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

/** The subheadings of "Exercises" are one each, unless something else under it marks them. */
function itemsOf(
  list: Heading,
  after: readonly Block[],
  outline: ReadonlyMap<Block, Heading>,
): [Block, Heading][] {
  const items: [Block, Heading][] = [];
  let hasCode = false;
  for (const block of after) {
    const heading = outline.get(block);
    if (heading && heading.depth <= list.depth) break;
    if (heading?.isExercise || block.within.some(({ role }) => role === "exercise")) return [];
    if (heading) items.push([block, heading]);
    hasCode ||= block.kind === "code";
  }
  // Without any code, it is more likely a list of links.
  return hasCode && items.length > 1 ? items : [];
}
