import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL(".", import.meta.url));

/** The codes of the built-in languages: each folder here is one. */
export const LOCALES: readonly string[] = readdirSync(FOLDER, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** What the option `locale` takes, for messages. */
export const LOCALE_CHOICES = `${LOCALES.join(", ")}, or the path of your own, such as de.yaml or ./de`;

/** A path has a slash or the extension of YAML, so that a new built-in code never hides one. */
export function isLocale(locale: string): boolean {
  return LOCALES.includes(locale) || /[\\/]|\.ya?ml$/i.test(locale);
}

/** The file or folder of a language: a built-in one, or a path from `root`. */
export function locateLanguage(locale: string, root = "."): string {
  return resolve(LOCALES.includes(locale) ? FOLDER : root, locale);
}

/** Whether a text is a tag such as `de` or `pt-BR`. */
export function isLanguageTag(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}
