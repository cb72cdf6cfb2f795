import type { Block, Container } from "../document.ts";

/** A fold around a solution that the author marked in some other way. */
export function solutionContainer(line: number, title?: string): Container {
  return { line, role: "solution", name: "solution", title, isFolded: true };
}

export function isInSolution({ within }: Block): boolean {
  return within.some(({ role }) => role === "solution");
}

/** Whether a block holds lines of its exercise's program. */
export function holdsProgram(block: Block | undefined): boolean {
  return block?.kind === "code" && block.lines.some(({ number }) => number !== undefined);
}

/** The text of a block as its author wrote it. */
export function textOf(block: Block): string {
  return block.kind === "prose" ? block.markdown : block.lines.map(({ text }) => text).join("\n");
}
