import type { SourceKind } from "./types.ts";

const EXTENSION = /\.[^./]*$/;

const KINDS = new Map<string, SourceKind>([
  [".py", "python"],
  [".md", "markdown"],
  [".ipynb", "notebook"],
]);

/** In lower case, with its dot. */
export function extensionOf(path: string): string {
  return EXTENSION.exec(path)?.[0].toLowerCase() ?? "";
}

export function withoutExtension(path: string): string {
  return path.replace(EXTENSION, "");
}

export function kindOf(path: string): SourceKind | undefined {
  return KINDS.get(extensionOf(path));
}
