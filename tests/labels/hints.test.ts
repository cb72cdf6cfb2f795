import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { labeller, spansOf } from "./labelling.ts";

const label = (...lines) => labeller.label(lines.join("\n"), "full");

describe("a hint", () => {
  test("adds labels and taxa to its line, counted in the cleaned source", () => {
    const result = label("# A title", "", "a = 1", "b = 2  #PAROXYTHON :  +mood:calm meta/fun");
    expect(spansOf(result, /^(mood|meta)/)).toEqual({ "meta/fun": "2", "mood:calm": "2" });
    expect(result.source).toBe("a = 1\nb = 2");
  });

  test("alone on its line tags the whole program, even from above it", () => {
    const result = label("# paroxython: topic:sea", "a = 1", "b = 2");
    expect(spansOf(result, /^topic/)).toEqual({ "topic:sea": "1-2" });
  });

  test("spans several lines, and nests", () => {
    const result = label(
      "a = 1  # paroxython: part…",
      "b = 2  # paroxython: part...",
      "c = 3  # paroxython: ...part",
      "d = 4  # paroxython: …part",
    );
    expect(spansOf(result, /^part/)).toEqual({ part: "1-4, 2-3" });
  });

  test("opens and closes from lines of its own", () => {
    const result = label("a = 1", "# paroxython: part...", "b = 2", "# paroxython: ...part", "c");
    expect(spansOf(result, /^part/)).toEqual({ part: "2" });
  });

  test("deletes one occurrence", () => {
    const result = label("print(a - b - c)  # paroxython: -binary_operator:Sub");
    expect(spansOf(result, /^binary_operator/)).toEqual({ "binary_operator:Sub": "1" });
  });

  test("deletes a derived label, which then feeds no derivation", () => {
    const result = label(
      "for a in b:  # paroxython: -loop:for...",
      "  c()  # paroxython: ...loop:for",
    );
    expect(spansOf(result, /^(loop|for:)/)).toEqual({ "for:a": "1-2" });
    expect(result.warnings).toEqual([]);
  });

  test("adds a label that feeds derivations", () => {
    const result = label("c = a + b  # paroxython: concatenation_operator:Str");
    expect(spansOf(result, /^(addition|concatenation)_operator/)).toEqual({
      "concatenation_operator:Str": "1",
    });
  });

  test("is not read inside a string, nor after a second #", () => {
    const result = label('a = "# paroxython: mood"', "b = 1  # paroxython: calm # mood");
    expect(spansOf(result, /^(mood|calm)/)).toEqual({ calm: "2" });
  });

  test("still tags a program that does not parse", () => {
    const result = label("# paroxython: topic:sea", "a = = 1");
    expect(Object.keys(spansOf(result, /./))).toEqual([
      "ast_construction:SyntaxError",
      "topic:sea",
    ]);
  });
});

test.each([
  ["b = 2  # paroxython: part...", "never closed"],
  ["b = 2  # paroxython: ...part", "closes nothing"],
  ["b = 2  # paroxython: ...part...", "malformed"],
  ["b = 2  # paroxython: !part", "malformed"],
  ["b = 2  # paroxython: -swap", "deletes nothing"],
  ["b = 2  # paroxython: -var/assignment", "deletes nothing"],
  ["if __name__ == '__main__': main()  # paroxython: part", "cleaning removes"],
])("%s is reported with the file's line", (faulty, cause) => {
  const result = label("a = 1", "", faulty);
  expect(result.warnings).toMatchObject([{ line: 3, message: expect.stringContaining(cause) }]);
  expect(spansOf(result, /^(part|single_assignment:a)/)).toEqual({ "single_assignment:a": "1" });
});

test("a hint spans the statements that it was written on, whatever is cleaned between them", () => {
  const noise = fc.array(fc.constantFrom("", "# note", "   "), { maxLength: 3 });
  const gaps = fc.array(noise, { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(gaps, fc.nat(), fc.nat(), (gaps, a, b) => {
      const [first, last] = [a % gaps.length, b % gaps.length].sort((x, y) => x - y);
      const lines = gaps.flatMap((gap, i) => {
        const words = [i === first && "part...", i === last && "...part"].filter(Boolean);
        return [...gap, `x${i} = ${i}${words.length ? ` # paroxython: ${words.join(" ")}` : ""}`];
      });
      expect(label(...lines).labels.get("part")).toMatchObject([
        { start: first + 1, end: last + 1 },
      ]);
    }),
    { seed: 1 },
  );
});

test("no hint text breaks labelling, or reaches the source", () => {
  const piece = fc.constantFrom("-", "+", "...", "…", " ", ":", "/", "loop", "for", "'", "é", "0");
  const hint = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(hint, hint, (a, b) => {
      const result = label(`for a in b:  # paroxython: ${a}`, `  c()  # paroxython: ${b}`);
      expect(result.source).toBe("for a in b:\n  c()");
      expect(result.labels.has("node:For")).toBe(true);
    }),
    { seed: 2, numRuns: 300 },
  );
});
