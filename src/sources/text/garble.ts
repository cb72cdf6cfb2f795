const ALPHABETS = String.raw`[\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}\p{sc=Thai}]`;

/** Punctuation of East Asia is left out, since it touches words on either side. */
const SIGN = String.raw`[^\p{ASCII}\p{L}\p{M}\p{Z}\p{Cf}\u3000-\uffef،؛؟]`;

const GARBLE = new RegExp(
  [
    // Unassigned bytes, and accents with no letter under them.
    String.raw`[\uFFFD\x80-\x9f\p{Co}ˆ˜ˇ˘˙˛˝]`,
    // Alphabets mixed in a word, unless the Latin letter ends an escape such as \n or %s.
    String.raw`(?<![\\%])[A-Za-z]${ALPHABETS}|${ALPHABETS}[A-Za-z]`,
    // A sign that touches a word on a side where it is not used.
    String.raw`(?![«»“”„‘¿¡•·°×÷–—’´])${SIGN}(?=\p{L})|(?<=\p{L})(?![«»“”‘’´…°²³®™·×÷–—])${SIGN}`,
    String.raw`(?<=\p{L})[«»“”¿¡](?=\p{sc=Latn})|(?<!\p{L})[’´](?=\p{L})`,
    // A capital inside a word, and more accents in a row than a word has.
    String.raw`(?<=\p{Ll})(?!\p{ASCII})\p{Lu}|(?:(?!\p{ASCII})\p{sc=Latn}){4}`,
  ].join("|"),
  "gu",
);

/** How many spots of a text look like what a wrong code page makes of words. */
export function countGarbles(text: string): number {
  return text.match(GARBLE)?.length ?? 0;
}
