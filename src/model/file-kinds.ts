/** The formats, each with its extensions. No other list of them exists. */
const EXTENSIONS = {
  python: ["py"],
  markdown: ["md", "qmd", "rmd", "markdown"],
  notebook: ["ipynb"],
  rst: ["rst"],
  latex: ["tex"],
  html: ["html", "htm"],
  text: ["txt"],
} as const;

export type SourceKind = keyof typeof EXTENSIONS;

/** A file in one of these may be an exam, so it is read only if the settings or a manifest ask. */
export const OPTIONAL_FORMATS = ["rst", "latex", "html", "text"] as const;

export type OptionalFormat = (typeof OPTIONAL_FORMATS)[number];

/** Marks a folder as a built site, and lists what the build put at its top, one name a line. */
export const SITE_MARK = ".herbarium-site";

const KINDS = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, extensions]) =>
    extensions.map((extension) => [`.${extension}`, kind as SourceKind]),
  ),
);

const EXTENSION = /\.[^./]*$/;

/** Those of the formats that are always read. */
export const SOURCE_EXTENSIONS: readonly string[] = [...KINDS.keys()].filter(kindOf);

/** In lower case, with its dot. */
export function extensionOf(path: string): string {
  return EXTENSION.exec(path)?.[0].toLowerCase() ?? "";
}

export function withoutExtension(path: string): string {
  return path.replace(EXTENSION, "");
}

export function formatOf(path: string): SourceKind | undefined {
  return KINDS.get(extensionOf(path));
}

/** The format of a file, unless it is an optional one. */
export function kindOf(path: string): SourceKind | undefined {
  const format = formatOf(path);
  return OPTIONAL_FORMATS.some((optional) => optional === format) ? undefined : format;
}

/** Whether a format is prose in which code may stand, as opposed to a script or a notebook. */
export function isPage(kind: SourceKind): boolean {
  return kind !== "python" && kind !== "notebook";
}

/** Takes apart the path of an exercise. `sheet.md#exercise-2` is a section of a document. */
export function splitSection(path: string): { file: string; section?: string } {
  const [, file = "", section] = /^(.*)#([^#./]+)$/s.exec(path) ?? [];
  return extensionOf(file) ? { file, section } : { file: path };
}
