import { formatOf, splitSection } from "../model/file-kinds.ts";

const SPECIAL = /[\\^$.|?*+()[\]{}]/g;

/** The pattern that stands for a taxon or a path, whatever signs it holds. */
export function patternOf(name: string): string {
  return name.replace(SPECIAL, "\\$&");
}

/** The text that a pattern spells, if it uses nothing of regular expressions but escapes. */
export function nameOf(pattern: string): string | undefined {
  if (pattern.replace(/\\[^\p{L}\p{N}]/gu, "").search(SPECIAL) >= 0) return undefined;
  return pattern.replace(/\\(.)/gs, "$1");
}

export function endsLikeProgram(pattern: string): boolean {
  return formatOf(splitSection(pattern).file) !== undefined;
}
