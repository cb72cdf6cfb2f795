/** Runs of letters and digits, so that paths and `snake_case` names fall into their parts. */
const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const PADDING = /(?<!\d)0+(?=\d)/g;
const NOT_ASCII = /[^ -~]/;

interface PlacedWord {
  /** Folded. */
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

export function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? [];
}

export function placeWords(text: string): PlacedWord[] {
  return Array.from(text.matchAll(WORD), ({ 0: written, index }) => ({
    word: fold(written),
    start: index,
    end: index + written.length,
  }));
}

/** Takes away case, accents, and the zeros that pad a number. */
export function fold(text: string): string {
  const lower = text.toLowerCase().replace(PADDING, "");
  return NOT_ASCII.test(lower) ? lower.normalize("NFD").replace(/\p{M}/gu, "") : lower;
}
