import fc from "fast-check";
import { expect, test } from "vitest";
import { taxonNamesOf } from "../../src/catalogue/taxon-names.ts";
import { readRules } from "../../src/course/review/read-rules.ts";
import { wordRule } from "../../src/course/review/word-rule.ts";
import { rulesOfHints } from "../../src/labels/rule-hints.ts";
import { unwatched } from "../../src/model/watchdog.ts";
import { createDescriber } from "../../src/taxonomy/describe.ts";
import { labeller } from "../labels/labelling.ts";

const names = taxonNamesOf({ cleanup: "full", taxonomy: undefined, features: [] });
const read = (value: unknown) => readRules(value, names, unwatched);

test("rules read the same as lists, as a text and as Python's tuples", () => {
  const pattern = fc.constantFrom(
    "flow/loop",
    "operator",
    "**/sorted",
    "call/.*/(min|max)",
    "var/.{1,9}",
  );
  const relation = fc.constantFrom("contains", "is not inside", "started by", "x < y");
  const rule = fc.oneof(pattern, fc.tuple(pattern, relation, pattern));
  const tuple = (it: string | string[]) => JSON.stringify(it).replace(/^\[(.*)\]$/, "($1)");
  const holds = fc.property(fc.array(rule, { maxLength: 3 }), (rules) => {
    expect(read(rules)).toEqual(rules);
    expect(read(rules.map((it) => [it].flat().join(" ")).join(", "))).toEqual(rules);
    expect(read(rules.map(tuple).join(", "))).toEqual(rules);
  });
  fc.assert(holds, { seed: 1, numRuns: 40 });
});

test.each(["import/third_party/numpy", "import/standard/os.path/join", "import/.*/(re|os)"])(
  "%s is accepted, though no table lists it",
  (pattern) => expect(read(pattern)).toEqual([pattern]),
);

test.each([
  ["recursion", 'Did you mean "def/subroutine/recursive"?'],
  ["sorted", 'Did you mean "call/subroutine/builtin/sorted"?'],
  ["call/subroutine/builtin/sortd", 'Did you mean "call/subroutine/builtin/sorted"?'],
  [[["flow/loop", "contain", "flow/loop"]], 'Did you mean "contains"?'],
  ["flow/loop/(for", 'unclosed "("'],
  [{ loop: "for" }, "a rule is a text or a list"],
])("%j is refused", (value, message) => {
  expect(() => read(value)).toThrow(message);
});

test("a hint gives rules, and its other words stay hints", () => {
  const code =
    "x = 1  # herbarium: forbids: flow/loop in flow/loop requires:operator topic:maths\n";
  const { parsed, labels, warnings } = labeller.label(code, "full");
  expect(rulesOfHints(parsed.comments)).toEqual([
    { kind: "forbids", value: "flow/loop in flow/loop", line: 1, isHint: true },
    { kind: "requires", value: "operator", line: 1, isHint: true },
  ]);
  expect([labels.has("topic:maths"), labels.has("flow/loop"), warnings]).toEqual([true, false, []]);
});

test.each([
  ["flow/loop", "loops"],
  ["call/subroutine/builtin/(min|max)", "max() or min()"],
  ["import/standard/math/sqrt", "math.sqrt"],
  [["flow/loop/while", "contains", "**/input"], "while loop CONTAINS input()"],
  ["import/.*/num.+", "import/.*/num.+"],
])("%j is told as %j", (rule, text) => {
  const describe = createDescriber({});
  const title = (taxon: string) => describe(taxon).title;
  const relation = (it: string) => it.toUpperCase();
  expect(wordRule(rule, { names, title, relation, language: "en" })).toBe(text);
});
