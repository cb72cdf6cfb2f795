import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { entriesOf, readYaml } from "../../../src/model/yaml.ts";
import { readText } from "../../../src/sources/read-text.ts";
import type { Translation } from "../../../src/taxonomy/entries.ts";
import { ENGLISH, type Strings } from "./en/index.ts";
import { languageFileSchema, type Replacements } from "./schema.ts";

const FOLDER = fileURLToPath(new URL(".", import.meta.url));

/** The codes of the built-in languages: each folder here is one. */
export const LOCALES: readonly string[] = readdirSync(FOLDER, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

export interface Language {
  /** The text of the interface, in English where the language has none. */
  readonly strings: Strings;
  readonly translation: Translation;
}

/** Reads the YAML files of a language. The user's `replacements` prevail over them. */
export function loadLanguage(locale: string, replacements: Replacements = {}): Language {
  const folder = join(FOLDER, locale);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => join(folder, name))
    .map((file) => readYaml(file, readText(file)).parse(languageFileSchema));
  const terms = files.flatMap(({ glossary }) =>
    Object.entries(glossary).flatMap(([slot, fillers]) =>
      Object.entries(fillers).map(([name, term]) => [`${slot}:${name}`, term] as const),
    ),
  );
  return {
    strings: overlay([...files.map(({ strings }) => strings), replacements]),
    translation: {
      entries: Object.fromEntries(files.flatMap(({ taxa }) => Object.entries(taxa))),
      terms: Object.fromEntries(terms),
      undescribed: files.find(({ undescribed }) => undescribed)?.undescribed,
    },
  };
}

function overlay(layers: readonly Readonly<Record<string, object | undefined>>[]): Strings {
  const strings = structuredClone(ENGLISH);
  for (const [name, area] of Object.entries(strings)) {
    const given = layers.flatMap((layer) => entriesOf(layer[name]) ?? []);
    Object.assign(area, Object.fromEntries(given.filter(([, text]) => text !== undefined)));
  }
  return strings;
}
