import type { Program } from "../../../src/catalogue/types.ts";
import type { Block, CodeBlock } from "../../../src/sources/formats/document.ts";
import { holdsProgram, isInSolution } from "../../../src/sources/formats/blocks.ts";

/** A document whose text and code alternate more often is a lesson, whose examples spoil nothing. */
const MOST_FOLDS = 3;

/** The runs of cells that stay behind one "Show the code" each. */
export function foldsOf(program: Program, foldsSolutions: boolean): CodeBlock[][] {
  const { blocks, publication } = program;
  const open = (block: Block): block is CodeBlock => holdsProgram(block) && !isInSolution(block);
  // Code in a list or a box is part of what the text says.
  const runs = runsOf(blocks, (it): it is CodeBlock => open(it) && it.within.length === 0);
  // Where the author marks a solution, or holds it back, the rest is what students are given.
  const isGiven = publication !== "all" || blocks.some((it) => holdsProgram(it) && !open(it));
  if (foldsSolutions && !isGiven && runs.length > 0 && runs.length <= MOST_FOLDS) return runs;
  return runsOf(blocks, (it): it is CodeBlock => open(it) && it.tags.some(isFoldTag));
}

const isFoldTag = (tag: string): boolean => tag === "hide-input" || tag === "hide-cell";

/** A run ends at anything else, at the edge of a box, and at the end of an exercise. */
function runsOf(
  blocks: readonly Block[],
  isMember: (block: Block) => block is CodeBlock,
): CodeBlock[][] {
  const runs: CodeBlock[][] = [];
  blocks.forEach((block, rank) => {
    if (!isMember(block)) return;
    const [run, before] = [runs.at(-1), blocks[rank - 1]];
    const isInSameBox = before?.within.at(-1)?.id === block.within.at(-1)?.id;
    if (run && run.at(-1) === before && isInSameBox && !before?.closes) run.push(block);
    else runs.push([block]);
  });
  return runs;
}
