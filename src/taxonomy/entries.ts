/** The shapes of the YAML files under `default/`. */
export type Locale = "en" | "fr";

type Translated = Readonly<Record<Locale, string>>;

/**
 * A taxon, or a family of taxa if its name has slots: `import/standard/{module}`. In its texts,
 * `{module}` stands for what fills that slot, and `{s}` marks the plural of a `{count}`.
 */
export interface Entry {
  readonly title: Translated;
  readonly text: Translated;
  readonly example?: string;
  /** For a family with a `{count}`, by count. */
  readonly examples?: Readonly<Record<string, string>>;
}

/** What the glossary adds about one filler of one slot, such as `module:math`. */
export interface Term {
  /** What to show in its place. */
  readonly name?: Translated;
  readonly text?: Translated;
  readonly example?: string;
}
