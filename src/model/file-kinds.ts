/** The formats, each with its extensions. No other list of them exists. */
const EXTENSIONS = {
  python: ["py"],
  markdown: ["md", "qmd", "rmd", "markdown"],
  notebook: ["ipynb"],
} as const;

export type SourceKind = keyof typeof EXTENSIONS;

/** Marks a folder as a built site, and lists what the build put at its top, one name a line. */
export const SITE_MARK = ".herbarium-site";

const KINDS = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, extensions]) =>
    extensions.map((extension) => [`.${extension}`, kind as SourceKind]),
  ),
);

export const SOURCE_EXTENSIONS: readonly string[] = [...KINDS.keys()];

const EXTENSION = /\.[^./]*$/;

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

/** Takes apart the path of an exercise. `sheet.md#exercise-2` is a section of a document. */
export function splitSection(path: string): { file: string; section?: string } {
  const [, file = "", section] = /^(.*)#([^#./]+)$/s.exec(path) ?? [];
  return kindOf(file) ? { file, section } : { file: path };
}
