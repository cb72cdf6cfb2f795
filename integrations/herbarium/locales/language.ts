import { readdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { HerbariumError } from "../../../src/model/problem.ts";
import type { Translation } from "../../../src/taxonomy/entries.ts";
import { ENGLISH, type Strings } from "./en/index.ts";
import { readLanguageFile, type LanguageFile } from "./language-file.ts";
import { isLanguageTag, LOCALES, locateLanguage } from "./names.ts";
import type { Replacements } from "./schema.ts";

export interface Language {
  /** Such as `fr` or `pt-BR`. It chooses the plural forms and the format of numbers. */
  readonly tag: string;
  /** The text of the interface, in English where the language has none. */
  readonly strings: Strings;
  readonly translation: Translation;
}

/**
 * Reads a built-in language, or a teacher's own from a path. That one completes the built-in
 * language of its tag, if there is one. The user's `replacements` prevail over both.
 */
export function loadLanguage(locale: string, replacements: Replacements = {}): Language {
  const path = locateLanguage(locale);
  const own = languageFiles(path).map(readLanguageFile);
  const tag = own.find(({ lang }) => lang)?.lang ?? tagFromName(path);
  const base = builtInFor(tag);
  const inherits = base !== undefined && locateLanguage(base) !== path;
  const inherited = inherits ? languageFiles(locateLanguage(base)).map(readLanguageFile) : [];
  const files = [...inherited, ...own];
  return {
    tag,
    strings: overlay([...files.map(({ strings }) => strings), replacements]),
    translation: {
      entries: merge(files.flatMap(({ taxa }) => Object.entries(taxa))),
      terms: merge(files.flatMap(termsOf)),
      undescribed: files.findLast(({ undescribed }) => undescribed)?.undescribed,
    },
  };
}

/** The built-in language that is nearest to a tag: `fr` for `fr-CA`. */
export function builtInFor(tag: string): string | undefined {
  return LOCALES.findLast((code) => `${tag}-`.toLowerCase().startsWith(`${code.toLowerCase()}-`));
}

/** The YAML files of a folder, at any depth. Any other path stands for itself. */
function languageFiles(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const files = readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.ya?ml$/i.test(name) && !/(^|[\\/])\./.test(name))
    .sort()
    .map((name) => join(path, name));
  if (files.length > 0 || path === locateLanguage("en")) return files;
  const hint = 'Start from what "herbarium language" prints.';
  throw new HerbariumError({ file: path, message: "this folder holds no YAML file", hint });
}

function tagFromName(path: string): string {
  const tag = parse(path).name.replaceAll("_", "-");
  if (/^[a-z]{2,3}(-|$)/i.test(tag) && isLanguageTag(tag)) return tag;
  const hint = 'Name it after its tag, as in de.yaml, or add a line such as "lang: de".';
  throw new HerbariumError({ file: path, message: "its language is not named", hint });
}

function termsOf({ glossary }: LanguageFile): [string, Described][] {
  return Object.entries(glossary).flatMap(([slot, fillers]) =>
    Object.entries(fillers).map(([name, term]): [string, Described] => [`${slot}:${name}`, term]),
  );
}

type Described = Readonly<Record<string, string | undefined>>;

/** A later description prevails field by field. */
function merge(entries: readonly [string, Described][]): Record<string, Described> {
  const merged = new Map<string, Described>();
  for (const [key, fields] of entries) merged.set(key, { ...merged.get(key), ...given(fields) });
  return Object.fromEntries(merged);
}

function overlay(
  layers: readonly Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>[],
): Strings {
  const strings = structuredClone(ENGLISH);
  for (const [name, area] of Object.entries(strings)) {
    for (const layer of layers) Object.assign(area, given(layer[name] ?? {}));
  }
  return strings;
}

/** A text that is left blank falls back, as one that is left out does. */
function given<Value>(texts: Readonly<Record<string, Value>>): Record<string, Value> {
  return Object.fromEntries(Object.entries(texts).filter(([, text]) => text !== undefined));
}
