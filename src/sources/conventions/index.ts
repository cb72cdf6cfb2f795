import type { Convention } from "./convention.ts";
import { convention as builtSites } from "./habits/built-sites.ts";
import { convention as hiddenBoxes } from "./habits/hidden-boxes.ts";
import { convention as repository } from "./habits/repository.ts";
import { convention as solutionMarkers } from "./habits/solution-markers.ts";
import { TOOLS } from "./tools.generated.ts";

/** Those of `tools/`, then what teachers do whatever their tool. */
export const CONVENTIONS: readonly Convention[] = [
  ...TOOLS,
  builtSites,
  hiddenBoxes,
  repository,
  solutionMarkers,
];

const DOTTED_NAMES = new Set(CONVENTIONS.flatMap(({ dottedNames = [] }) => dottedNames));

/** Whether a file or a folder is not even listed. */
export function isUnlistedName(name: string): boolean {
  return name.startsWith(".") && !DOTTED_NAMES.has(name);
}
