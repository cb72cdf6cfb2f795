import type { Block, Container } from "../document.ts";

/** A fold around a solution that the author marked in some other way. */
export function solutionContainer(line: number, title?: string): Container {
  return { line, role: "solution", name: "solution", title, isFolded: true };
}

export function isInSolution({ within }: Block): boolean {
  return within.some(({ role }) => role === "solution");
}
