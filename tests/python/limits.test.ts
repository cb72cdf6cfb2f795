import { describe, expect, test } from "vitest";
import { highlight } from "../../src/python/highlight.ts";
import { MAX_NESTING } from "../../src/python/limits.ts";
import { labeller } from "../labels/labelling.ts";
import { parser } from "./parsing.ts";

const CHAINS = Object.entries({
  sum: (length) => `x = ${"a + ".repeat(length)}1`,
  power: (length) => `x = ${"a ** ".repeat(length)}1`,
  disjunction: (length) => `x = ${"a or ".repeat(length)}1`,
  negation: (length) => `x = ${"not ".repeat(length)}a`,
  methods: (length) => `x${".f()".repeat(length / 2)}`,
  conditionals: (length) => `x = ${"a if b else ".repeat(length)}c`,
  lambdas: (length) => `x = ${"lambda: ".repeat(length)}1`,
  elif: (length) => `def f(x):\n if x: return 0\n${" elif x == 1: return 1\n".repeat(length)}`,
  "elif, then a sum": (length) =>
    `if a: b\n${"elif a: b\n".repeat(length / 2)}else: f"{${"a + ".repeat(length / 2)}1}"`,
});

describe.each(CHAINS)("a chain: %s", (_, chain) => {
  test("is labelled up to the limit", () => {
    const { parsed } = labeller.label(chain(MAX_NESTING - 10), "full");
    expect(parsed.fault).toBeUndefined();
  });

  test.each([MAX_NESTING + 10, 20_000])("is refused at %i links", (length) => {
    expect(parser.parse(chain(length)).fault?.message).toContain(`limit of ${MAX_NESTING} levels`);
  });
});

const nest = (depth) => Array.from({ length: depth }, (_, level) => `${" ".repeat(level)}if a:\n`);

test.each([
  ["brackets", 200, (depth) => "(".repeat(depth) + ")".repeat(depth)],
  ["blocks", 99, (depth) => `${nest(depth).join("")}${" ".repeat(depth)}pass`],
  ["f-strings", 149, (depth) => `${'f"{'.repeat(depth)}1${'}"'.repeat(depth)}`],
  ["digits", 4300, (length) => "9".repeat(length)],
])("%s stop at CPython's limit of %i", (_, limit, make) => {
  expect(parser.parse(make(limit)).fault).toBeUndefined();
  expect(parser.parse(make(limit + 1)).fault?.message).toContain(String(limit));
});

test.each([
  ["list", `x = [${"1, ".repeat(20_000)}]`],
  ["comparison", `${"a < ".repeat(20_000)}b`],
  ["f-string", `f"${"{a} ".repeat(20_000)}"`],
  ["string", `x = "${"ab\\n".repeat(200_000)}"`],
])("a long %s is no nesting", (_, source) => {
  const parsed = parser.parse(source);
  expect(parsed.fault).toBeUndefined();
  expect(highlight(parsed).every(([, end]) => end <= source.length)).toBe(true);
});

test("a message abridges the long word that it cites", () => {
  expect(parser.parse(`1${"a".repeat(5000)}`).fault?.message.length).toBeLessThan(100);
});
