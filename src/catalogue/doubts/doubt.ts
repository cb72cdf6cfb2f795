import type { Problem } from "../../model/problem.ts";
import type { Catalogue, Program } from "../types.ts";

/** What looks wrong in a catalogue. Its `hint` gives the setting that would settle it. */
export type Doubt = Required<Pick<Problem, "message" | "hint">>;

export type Doubter = (catalogue: Catalogue) => Doubt[];

export function hasStatement({ blocks, isScript, statementPath, path }: Program): boolean {
  if (isScript && statementPath !== path) return true;
  return blocks.some((block) => block.kind === "prose" && block.markdown.trim() !== "");
}

/** The first few of some paths. */
export function forExample(paths: readonly string[]): string {
  return `${paths.slice(0, 2).join(", ")}${paths.length > 2 ? "…" : ""}`;
}
