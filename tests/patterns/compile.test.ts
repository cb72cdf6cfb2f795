import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compilePattern } from "../../src/patterns/compile.ts";
import { literalPrefix } from "../../src/patterns/prefix.ts";
import { compileRewrite } from "../../src/patterns/rewrite.ts";
import { HerbariumError } from "../../src/model/problem.ts";

const r = String.raw;
const SEEDED = { seed: 1, numRuns: 500 };

describe("Python's dialect", () => {
  test.each([
    [r`\w+`, "été_2", "a-b"],
    [r`\d`, "٣", "x"],
    [r`(?a)\w+`, "ete", "été"],
    [r`[[:upper:]]+`, "ÉTÉ", "Été"],
    [r`[^[:^lower:]x]`, "a", "x"],
    [r`[\W\d]+`, "-1", "a"],
    [r`\p{Greek}+`, "αβ", "ab"],
    [r`[]a-]+`, "]-a", "b"],
    [r`(?P<twice>\w)(?P=twice)`, "aa", "ab"],
    [r`(?>a|ab)(.)\1`, "acc", "abcc"],
    [r`a++.`, "aab", "aaa"],
    [r`a{,2}`, "aa", "aaa"],
    [r`a{b}`, "a{b}", "a"],
    [r`\U0001F331\x41\101`, "🌱AA", "🌱A"],
    [r`.`, "🌱", "\n"],
    [r`(?s).`, "\n", ""],
    [r`é\b.*`, "é!", "éa"],
    [r`(?i)été`, "ÉTÉ", "ETE"],
    [r`(?i:a)b`, "Ab", "AB"],
    [r`(?x) a b  # a note`, "ab", "a b"],
    [r`\Aa\Z`, "a", "a\n"],
    [r`.+(?<!__)`, "__a", "__a__"],
    [r`\:\-\#`, ":-#", ""],
  ])("%s matches %j and not %j", (pattern, hit, miss) => {
    const regexp = compilePattern(pattern, "whole");
    expect([regexp.test(hit), regexp.test(miss)]).toEqual([true, false]);
  });

  test("a match starts at the start, and ends where it is told to", () => {
    const texts = ["flow", "flow/loop", "flower", "overflow"];
    const matches = (end) => texts.filter((text) => compilePattern("x|flow", end).test(text));
    expect(matches("whole")).toEqual(["flow"]);
    expect(matches("word")).toEqual(["flow", "flow/loop"]);
    expect(matches("anywhere")).toEqual(["flow", "flow/loop", "flower"]);
  });

  test.each([
    ["(a", 'unclosed "("'],
    ["a)", 'unmatched ")"'],
    ["[a", 'unclosed "["'],
    ["*.py", 'nothing to repeat before "*"'],
    ["[z-a]", "backward range z-a"],
    ["a{3,2}", "backward count {3,2}"],
    [r`\q`, r`bad escape \q`],
    [r`(a)\2`, r`no group for \2`],
    ["[[:vowel:]]", 'unknown character class "vowel"'],
    ["(a)(?(1)b)", "unsupported conditional group"],
    ["(?R)", "unsupported recursion"],
    ["(?:a){e<=1}", "unsupported fuzzy matching"],
    ["(".repeat(500), "too many nested groups"],
  ])("%s is refused by name", (pattern, message) => {
    expect(() => compilePattern(pattern, "whole")).toThrow(message);
  });
});

describe("a rewrite", () => {
  test.each([
    [r`(\w+):(\w+)`, r`\2/\1`, "b/a"],
    [r`(?P<kind>\w+):.`, r`x/\g<kind>1`, "x/a1"],
    [r`(?>\w+):(z)?(b)`, r`\1\2\\`, "b\\"],
    [r`a:b`, r`$1/\g<0>`, "$1/a:b"],
    [r`a`, "x", undefined],
  ])("of a:b by %s into %s gives %s", (pattern, template, expected) => {
    expect(compileRewrite(pattern, template)("a:b")).toBe(expected);
  });
});

describe("any pattern", () => {
  /** What both dialects write and read alike. */
  const { pattern: portable } = fc.letrec<{ pattern: string; piece: string }>((tie) => ({
    piece: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("a", "b", ":", ".", "[ab]", "[^a]", "[(|]", r`\w`, r`\W`, r`\|`),
      fc.tuple(fc.constantFrom("(", "(?:"), tie("pattern")).map(([open, it]) => `${open}${it})`),
    ),
    pattern: fc
      .array(fc.tuple(tie("piece"), fc.constantFrom("", "", "", "*", "+?", "?", "{0,2}", "|")), {
        maxLength: 4,
      })
      .map((pieces) => pieces.flat().join("")),
  }));
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "b", ":", "|"), maxLength: 4 }));

  test("that JavaScript reads alike matches the same texts, which all have its literal prefix", () => {
    const property = fc.property(portable, texts, (pattern, samples) => {
      const native = new RegExp(`^(?:${pattern})$`);
      const matches = samples.filter((text) => compilePattern(pattern, "whole").test(text));
      expect(matches).toEqual(samples.filter((text) => native.test(text)));
      expect(matches.filter((text) => !text.startsWith(literalPrefix(pattern)))).toEqual([]);
    });
    fc.assert(property, SEEDED);
  });

  test("that escapes its signs matches its own text", () => {
    const property = fc.property(fc.string({ unit: "grapheme" }), (text) => {
      return compilePattern(text.replace(/[^\p{L}\d]/gu, "\\$&"), "whole").test(text);
    });
    fc.assert(property, SEEDED);
  });

  test("compiles, or is refused with a problem", () => {
    const signs = fc.constantFrom(
      ...r`\ \ ( ( ) ) [ ] { } ? * + | ^ $ - : < > = ! , P i x a 1 é`.split(" "),
    );
    const property = fc.property(fc.string({ unit: signs }), (pattern) => {
      try {
        return compilePattern(pattern, "word") instanceof RegExp;
      } catch (error) {
        // This message is the last resort, for a translation that JavaScript rejects.
        return error instanceof HerbariumError && !error.message.includes("too much to compile");
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 3000 });
  });
});
