import { foldersOf } from "../text/files.ts";
import type { Convention, Course, ToolSettings } from "./convention.ts";
import { convention as borrowedCode } from "./habits/borrowed-code.ts";
import { convention as builtSites } from "./habits/built-sites.ts";
import { convention as drafts } from "./habits/drafts.ts";
import { convention as hiddenBoxes } from "./habits/hidden-boxes.ts";
import { convention as repository } from "./habits/repository.ts";
import { convention as solutionMarkers } from "./habits/solution-markers.ts";
import { TOOLS } from "./tools.generated.ts";

/** Those of `tools/`, then what teachers do whatever their tool. */
export const CONVENTIONS: readonly Convention[] = [
  ...TOOLS,
  borrowedCode,
  builtSites,
  drafts,
  hiddenBoxes,
  repository,
  solutionMarkers,
];

/** A course or a context as one convention sees it: with its own settings, and no other's. */
export function seenBy<View extends { readonly settings: readonly ToolSettings[] }>(
  { name }: Convention,
  view: View,
): View {
  return { ...view, settings: view.settings.filter(({ tool }) => tool === name) };
}

const DOTTED_NAMES = new Set(CONVENTIONS.flatMap(({ dottedNames = [] }) => dottedNames));

/** Whether a file or a folder is not even listed. */
export function isUnlistedName(name: string): boolean {
  return name.startsWith(".") && !DOTTED_NAMES.has(name);
}

/** Tells whether a file lies in the project of a tool that builds sites. */
export function createSiteFinder({ contents }: Course): (path: string) => boolean {
  const signs = CONVENTIONS.flatMap(({ projectFiles = [] }) => projectFiles);
  const isProject = (folder: string): boolean => signs.some((it) => contents.get(folder)?.has(it));
  return (path) =>
    isProject(".") ||
    foldersOf(path).some((_, at, names) => isProject(names.slice(0, at + 1).join("/")));
}
