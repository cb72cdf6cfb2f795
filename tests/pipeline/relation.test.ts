import { expect, test } from "vitest";
import { spanTest } from "../../src/pipeline/compare-spans.ts";
import { ALLEN_KEYS, parseRelation } from "../../src/pipeline/relation.ts";

const SIGNS = ["<", "≤", "="];
const KEYS = ["xxyy", "xyxy", "xyyx", "yxxy", "yxyx", "yyxx"].flatMap(([a, b, c, d]) =>
  SIGNS.flatMap((p) => SIGNS.flatMap((q) => SIGNS.map((r) => a + p + b + q + c + r + d))),
);
const LINES = [1, 2, 3, 4];
const SPANS = LINES.flatMap((start) =>
  LINES.filter((end) => end >= start).map((end) => ({ start, end })),
);
const holds = (name, [a, b], [c, d]) =>
  spanTest(parseRelation(name).key)({ start: a, end: b }, { start: c, end: d });

test("each of the 162 keys means the inequalities that it spells", () => {
  expect(new Set(KEYS.map((key) => parseRelation(key).key)).size).toBe(162);
  for (const key of KEYS) {
    const related = spanTest(key);
    const wrong = SPANS.flatMap((x) =>
      SPANS.filter((y) => {
        const ends = { x: [x.start, x.end], y: [y.start, y.end] };
        const lines = [0, 2, 4, 6].map((at) => ends[key[at]].shift());
        const expected = [0, 1, 2].every((at) => {
          const [a, b] = lines.slice(at);
          return { "<": a < b, "≤": a <= b, "=": a === b }[key[2 * at + 1]];
        });
        return related(x, y) !== expected;
      }),
    );
    expect(wrong, key).toEqual([]);
  }
});

test.each([
  ["contains", "during", [1, 6], [2, 4]],
  ["before", "after", [1, 2], [4, 5]],
  ["starts", "started by", [2, 3], [2, 6]],
  ["finishes", "finished by", [4, 6], [2, 6]],
  ["meets", "met by", [1, 3], [3, 6]],
  ["overlaps", "overlapped by", [1, 4], [3, 6]],
])("%s is the converse of %s", (name, converse, x, y) => {
  expect([holds(name, x, y), holds(converse, y, x)]).toEqual([true, true]);
  expect([holds(name, y, x), holds(converse, x, y)]).toEqual([false, false]);
});

test.each([
  ["is", ALLEN_KEYS.equals, false],
  ["is not", ALLEN_KEYS.equals, true],
  [" Is  Inside ", ALLEN_KEYS.during, false],
  ["is not ended by", ALLEN_KEYS["finished by"], true],
  ["contains not", ALLEN_KEYS.contains, true],
  ["! after", ALLEN_KEYS.after, true],
  ["y == x", ALLEN_KEYS.equals, false],
  ["not x <= y", ALLEN_KEYS.before, true],
  ["y1 < x1 == x2 <= y2", "y<x=x≤y", false],
  ["y < x < y", "y<x≤x<y", false],
])("%j is understood", (text, key, negated) => {
  expect(parseRelation(text)).toEqual({ key, negated });
});

test.each(["", "not", "x >= y", "x != y", "x<x<x<y", "near", "!not in"])("%j is not", (text) => {
  expect(parseRelation(text)).toBeUndefined();
});
