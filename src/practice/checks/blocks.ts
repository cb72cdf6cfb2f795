import type { Block, CodeBlock } from "../../sources/document.ts";
import { holdsProgram } from "../../sources/documents/blocks.ts";

/** The blocks of code that students see besides the program. */
export function illustrationsOf(blocks: readonly Block[]): CodeBlock[] {
  return blocks
    .filter((block) => block.kind === "code")
    .filter((block) => !holdsProgram(block) && !block.isHidden)
    .filter(({ lines }) => lines.every(({ hidden }) => !hidden));
}
