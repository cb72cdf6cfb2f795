import { placeWords } from "./words.ts";

/** Texts in turn plain and found, starting with a plain one. */
export type Marked = readonly string[];

const LEAD = 30;
const LENGTH = 140;

export function mark(text: string, words: ReadonlySet<string>): Marked {
  const found = placeWords(text).filter(({ word }) => words.has(word));
  const bounds = [0, ...found.flatMap(({ start, end }) => [start, end])];
  return bounds.map((start, index) => text.slice(start, bounds[index + 1]));
}

/** About two lines of the first text that holds one of the words, or else of the first text. */
export function passage(texts: readonly string[], words: ReadonlySet<string>): Marked {
  for (const text of texts) {
    const found = placeWords(text).find(({ word }) => words.has(word));
    if (found) return mark(cut(text, found.start), words);
  }
  return [cut(texts.find(Boolean) ?? "", 0)];
}

function cut(text: string, offset: number): string {
  const space = text.indexOf(" ", offset - LEAD);
  const start = offset <= LEAD ? 0 : Math.min(offset, space < 0 ? offset : space + 1);
  const end = start + LENGTH;
  return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}
