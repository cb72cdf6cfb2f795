import { expect, test } from "vitest";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import { limitsIn } from "../../src/practice/checks/limits.ts";
import { termsOf } from "../../src/practice/checks/read-terms.ts";
import { verdictOf } from "../../src/practice/verdict.ts";

const parser = await loadInstalledParser();
const terms = (prose: string, code = "") =>
  termsOf({ prose, shown: [], usages: [] }, parser.parse(code).module);

test.each([
  ["a number from 1 to 20", [1], [20]],
  ["un entier entre 3 et 9", [3], [9]],
  ["with `2 <= n <= 50`", [2], [50]],
  ["3 marks or more, at most 10", [3], [10]],
  ["below 60", [], [59.999]],
  ["12 eggs to 1 box", [], []],
])("the limits of %s", (prose, floors, ceilings) => {
  expect(limitsIn(prose)).toEqual({ floors, ceilings });
});

test.each([
  ["It may be empty.", ["empty"]],
  ["It is never empty.", ["filled"]],
  ["It is non-negative.", ["positive", "zero"]],
  ["Do so without modifying it, in any order.", ["anyOrder", "unchanged"]],
])("a denial is not its word: %s", (prose, mentions) => {
  expect(terms(prose).mentions).toEqual(mentions);
});

test("names tell what they hold, and which is the lower", () => {
  const found = terms(
    'With `a >= b`, say "it\'s fine".',
    "def f(start, end, first_name, a, b): ...",
  );
  expect(found.ordered).toEqual(
    expect.arrayContaining([
      ["start", "end"],
      ["b", "a"],
    ]),
  );
  expect(found.roles).toEqual({ first_name: "text" });
  expect(found.quoted).toContain("it's fine");
});

test.each([
  [[], "unchecked"],
  [["passed", "passed"], "passed"],
  [["passed", "notRun"], "unsure"],
  [["passed", "unsure"], "unsure"],
  [["unsure", "failed", "notRun"], "failed"],
  [["notRun"], "unsupported"],
] as const)("the verdict on %j is %s", (statuses, verdict) => {
  const cases = statuses.map((status) => ({ kind: "test" as const, status, given: "" }));
  expect(verdictOf(cases).status).toBe(verdict);
});
