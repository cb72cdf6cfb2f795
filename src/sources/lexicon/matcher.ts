/** Finds the words of `languages/` in a text. Case and accents count for nothing. */
import type { Meaning } from "./meanings.ts";
import { LANGUAGES, WORDS } from "./words.generated.ts";

/** These scripts put no space between words, so any character may touch one. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]`;
const LETTER = String.raw`(?!${UNSPACED})\p{L}`;
const WORD_START = String.raw`(?:(?<!${LETTER})|(?=${UNSPACED}))`;
export const WORD_END = String.raw`(?:(?!${LETTER})|(?<=${UNSPACED}))`;

/** In a word, `*` is any letters and `…` any text. A space may be typed as in a file's name. */
const WILDCARDS: Readonly<Record<string, string>> = {
  "*": String.raw`\p{L}*`,
  "…": ".{1,3}",
  " … ": String.raw`\b.*\b`,
  " ": "[ _-]",
};

/** A text as the lexicon compares it. */
export function fold(text: string): string {
  return text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ı", "i");
}

/** The source of a pattern for any word that has one of these meanings, in a folded text. */
export function anyOf(...meanings: readonly Meaning[]): string {
  const words = new Set(meanings.flatMap((meaning) => WORDS[meaning] ?? []).map(fold));
  const sources = [...words].map((word) =>
    word.replace(/ … |[^\p{L}\d'’]/gu, (sign) => WILDCARDS[sign] ?? `[${sign}]`),
  );
  return `(?:${sources.join("|")})`;
}

/** A pattern that is compiled when first used, since most runs need few of them. */
export function lazyPattern(source: () => string, flags = ""): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source(), `u${flags}`));
}

export type Matcher = (text: string) => boolean;

/** Tests texts against a pattern that is made of `anyOf`. */
export function matcher(source: () => string, flags?: string): Matcher {
  const pattern = lazyPattern(source, flags);
  return (text) => pattern().test(fold(text));
}

/** Whether a text is one such word and nothing else. */
export const isWord = (...meanings: readonly Meaning[]): Matcher =>
  matcher(() => `^${anyOf(...meanings)}$`);

/** Whether a text opens with such a word. */
export const startsWithWord = (...meanings: readonly Meaning[]): Matcher =>
  matcher(() => `^${anyOf(...meanings)}${WORD_END}`);

/** Whether such a word stands anywhere in a text. */
export const hasWord = (...meanings: readonly Meaning[]): Matcher =>
  matcher(() => `${WORD_START}${anyOf(...meanings)}${WORD_END}`);

/** Whether a name, such as that of a folder, is the tag of one of the languages: `fr`, `pt-BR`. */
export function isLanguageTag(name: string): boolean {
  return LANGUAGES.includes(name.toLowerCase().replace(/[_-][a-z]{2}$/, ""));
}
