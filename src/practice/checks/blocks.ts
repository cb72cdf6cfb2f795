import type { Block, CodeBlock } from "../../sources/document.ts";

export function textOf({ lines }: CodeBlock): string {
  return lines.map(({ text }) => text).join("\n");
}

/** Whether a block holds lines of the exercise's program. */
export function isProgram(block: Block | undefined): boolean {
  return block?.kind === "code" && block.lines.some(({ number }) => number !== undefined);
}

/** The blocks of code that students see besides the program. */
export function illustrationsOf(blocks: readonly Block[]): CodeBlock[] {
  return blocks
    .filter((block) => block.kind === "code")
    .filter((block) => !isProgram(block) && !block.isHidden)
    .filter(({ lines }) => lines.every(({ hidden }) => !hidden));
}
