import type { Block, Container, Hidden, Part } from "./document.ts";

/** The tag of a box that its own syntax keeps off the page, as the `hidden` of HTML does. */
export const SWITCHED_OFF = "switched-off";

/** The tag of code that is handed out to be completed or mended, and so is no solution. */
export const STARTER = "starter-code";

/** A fold around a solution or a hint that the author marked in some other way. */
export function foldOf(role: "solution" | "hint", id: string, title?: string): Container {
  return { id, role, name: role, title, isFolded: true };
}

/** Keeps the containers of a cell or a file apart from those of the others. */
export function inScope<Placed extends Block>(scope: string, block: Placed): Placed {
  return { ...block, within: block.within.map((it) => ({ ...it, id: `${scope}/${it.id}` })) };
}

export function mostHidden(...all: readonly (Hidden | undefined)[]): Hidden | undefined {
  return all.includes("always") ? "always" : all.find(Boolean);
}

export function isCell({ kind }: Part): boolean {
  return kind.endsWith(" cell");
}

/** Whether its tool runs it: a cell of a notebook, or a fence whose name stands between braces. */
export function isExecuted({ kind, metadata = "" }: Part): boolean {
  return kind === "code cell" || (kind === "fence" && /^\s*\{[a-z]/i.test(metadata));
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
