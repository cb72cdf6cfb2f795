import fc from "fast-check";
import { KEYWORDS } from "../../src/python/scanning/tokens.ts";

const PIECES = /\w+|[^\w]/gu;
// prettier-ignore
const INSERTIONS = [
  ...KEYWORDS, "match", "case", "type", "print", "x", "_", "0", "09", "1.", "''", "f", "b",
  ..."()[]{},:;.=*@<>+-~^&|%/!?`#\\'\"\n\t é’\u00A0", "**", ":=", "->", "+=", "==", "...", "\n    ",
];

const edit = fc.record({
  place: fc.noBias(fc.nat()),
  removed: fc.constantFrom(0, 1, 1, 2),
  inserted: fc.oneof(
    fc.constant(""),
    fc.constantFrom(...INSERTIONS),
    fc.constantFrom(...INSERTIONS).map((text) => ` ${text} `),
  ),
});

/** Sources with one slip: a word or a sign is lost, added or replaced. */
export function mutationsOf(sources: readonly string[]): fc.Arbitrary<string> {
  return fc
    .tuple(fc.noBias(fc.nat()), fc.noBias(edit))
    .map(([rank, { place, removed, inserted }]) => {
      const pieces = sources[rank % sources.length]?.match(PIECES) ?? [];
      return [...pieces].toSpliced(place % (pieces.length + 1), removed, inserted).join("");
    });
}
