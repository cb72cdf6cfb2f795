import { placeWords } from "../../ui/words.ts";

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

/** Cuts between words, where the text has spaces. */
function cut(text: string, offset: number): string {
  const isEarly = offset < LENGTH - LEAD;
  const start = isEarly ? 0 : offset - LEAD;
  const end = start + LENGTH;
  let stretch = text.slice(start, end);
  if (end < text.length) stretch = `${stretch.replace(/ \S{0,20}$/, "")}…`;
  return isEarly ? stretch : `…${stretch.replace(/^\S{0,20} /, "")}`;
}
