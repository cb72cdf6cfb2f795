export type SourceKind = "python" | "markdown" | "notebook";

/** Marks a folder as a built site, and lists what the build put at its top, one name a line. */
export const SITE_MARK = ".herbarium-site";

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
