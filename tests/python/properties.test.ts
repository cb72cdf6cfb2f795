import fc from "fast-check";
import { expect, test } from "vitest";
import { mutationsOf } from "../../scripts/cpython/mutations.ts";
import { clean } from "../../src/python/clean.ts";
import { highlight } from "../../src/python/highlight.ts";
import { brief, parser } from "./parsing.ts";
import { programs } from "./programs.ts";

const seed = 1;
const samples = fc.sample(programs, { seed, numRuns: 200 }).map(({ noisy }) => noisy);
const signs = fc.constantFrom(..."()[]{}:,=*.'\"\\#\n\t\r\f f1!@;😀\0", "if ", "lambda ", "'''");
const anyText = fc.oneof(mutationsOf(samples), fc.string({ unit: signs, maxLength: 30 }));

function holds(arbitrary, check, numRuns = 300) {
  fc.assert(fc.property(arbitrary, check), { seed, numRuns });
}

function treeOf(source) {
  const { module, fault } = parser.parse(source);
  expect(fault).toBeUndefined();
  return brief(module);
}

test("cleaning keeps the tree, docstrings and guard aside", () => {
  holds(programs, ({ plain, noisy }) => {
    const { source, module } = clean(parser.parse(noisy), "full");
    expect(brief(module)).toBe(treeOf(plain));
    expect(treeOf(source)).toBe(treeOf(plain));
  });
});

test("cleaning twice changes nothing more", () => {
  holds(programs, ({ noisy }) => {
    const { source } = clean(parser.parse(noisy), "full");
    expect(clean(parser.parse(source), "full").source).toBe(source);
  });
});

test("the cleaned source of any valid text has the cleaned tree", () => {
  holds(
    fc.tuple(anyText, fc.constantFrom("full", "none")),
    ([text, cleanup]) => {
      const parsed = parser.parse(text);
      fc.pre(parsed.fault === undefined);
      const { source, module } = clean(parsed, cleanup);
      expect(treeOf(source)).toBe(brief(module));
    },
    1000,
  );
});

test("any text gets a tree, or a fault on one of its lines", () => {
  holds(
    anyText,
    (text) => {
      const parsed = parser.parse(text);
      const line = parsed.fault?.line ?? parsed.module.endLine;
      expect(line).toBeGreaterThanOrEqual(1);
      expect(line).toBeLessThanOrEqual(parsed.text.split("\n").length);
    },
    2000,
  );
});

test("the line map of any text is increasing, with an entry for each line", () => {
  holds(
    fc.tuple(anyText, fc.constantFrom("full", "none")),
    ([text, cleanup]) => {
      const { source, lineMap } = clean(parser.parse(text), cleanup);
      expect(lineMap).toHaveLength(source === "" ? 0 : source.split("\n").length);
      expect(lineMap).toEqual([...new Set(lineMap)].sort((a, b) => a - b));
    },
    2000,
  );
});

test("the highlights of any text are sorted, apart and in range", () => {
  holds(
    anyText,
    (text) => {
      const parsed = parser.parse(text);
      const offsets = highlight(parsed).flatMap(([start, end]) => [start, end]);
      const bounded = [0, ...offsets, parsed.text.length];
      expect(bounded).toEqual(bounded.toSorted((a, b) => a - b));
    },
    2000,
  );
});
