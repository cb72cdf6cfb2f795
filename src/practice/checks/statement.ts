/** Tells what a statement asks from what its hints suggest and its solution explains. */
import { holdsProgram } from "../../sources/formats/blocks.ts";
import type { Block } from "../../sources/formats/document.ts";
import { namesHint, namesSolution } from "../../sources/lexicon/headings.ts";
import { isLabel } from "./captions.ts";

type Part = "task" | "hint" | "solution";

/** The visible blocks by the part that they stand in. Prose is cut into paragraphs. */
export function partsOf(blocks: readonly Block[]): Record<Part, Block[]> {
  const parts: Record<Part, Block[]> = { task: [], hint: [], solution: [] };
  let section: { part: Part; depth: number } = { part: "task", depth: 0 };
  for (const block of blocks.filter(({ hidden }) => !hidden).flatMap(paragraphsOf)) {
    const { text, depth } = headingOf(block);
    const named = namesSolution(text) ? "solution" : namesHint(text) ? "hint" : undefined;
    const isHeading = depth < Infinity;
    // A label opens a section that any heading closes. "Hint: use a loop" is only its paragraph.
    if (named && (isHeading || isBareLabel(text))) section = { part: named, depth };
    else if (isHeading && depth <= section.depth) section = { part: "task", depth: 0 };
    const part = boxOf(block) ?? (named === "hint" ? named : section.part);
    // The solution's own code stays, to mark where the task ends.
    parts[holdsProgram(block) ? "task" : part].push(block);
  }
  return parts;
}

export function proseOf(blocks: readonly Block[]): string[] {
  return blocks.flatMap((it) => (it.kind === "prose" ? it.markdown : []));
}

/** A paragraph may serve as one, deeper than any other. */
function headingOf(block: Block): { text: string; depth: number } {
  if (block.kind !== "prose") return { text: "", depth: Infinity };
  return block.heading ?? { text: block.markdown.trim(), depth: Infinity };
}

function isBareLabel(text: string): boolean {
  return isLabel(text) && /\P{L}$|^\p{L}+$/u.test(text) && !/: +\p{L}/u.test(text);
}

function boxOf({ within }: Block): Part | undefined {
  return within.map(({ role }) => role).find((it) => it === "hint" || it === "solution");
}

function paragraphsOf(block: Block): Block[] {
  if (block.kind !== "prose" || block.heading) return [block];
  return block.markdown.split(/\n\s*\n/).map((markdown) => ({ ...block, markdown }));
}
