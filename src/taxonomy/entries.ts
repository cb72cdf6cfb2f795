/** The shapes of the YAML files under `default/`, and of their translations. */

/**
 * A taxon, or a family of taxa if its name has slots: `import/standard/{module}`. In its texts,
 * `{module}` stands for what fills that slot, and `{s}` marks the plural of a `{count}`.
 */
export interface Entry {
  readonly title: string;
  readonly text: string;
  readonly example?: string;
  /** For a family with a `{count}`, by count. */
  readonly examples?: Readonly<Record<string, string>>;
}

/** What the glossary adds about one filler of one slot, such as `module:math`. */
export interface Term {
  /** What to show in its place. */
  readonly name?: string;
  readonly text?: string;
  readonly example?: string;
}

/** What to say of a taxon that nobody has described. `{parent}` stands for its parent's title. */
export interface Undescribed {
  readonly root: string;
  readonly child: string;
}

/** The descriptions in another language, as plain data. What it lacks stays in English. */
export interface Translation {
  readonly entries?: Readonly<Record<string, Partial<Entry>>>;
  /** By slot and filler: `module:math`. */
  readonly terms?: Readonly<Record<string, Term>>;
  readonly undescribed?: Undescribed | undefined;
}
