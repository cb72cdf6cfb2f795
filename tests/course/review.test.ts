import { expect, test } from "vitest";
import { judge } from "../../src/course/review/judge.ts";
import { tagSubmission } from "../../src/course/review/tag-submission.ts";
import type { Expectations } from "../../src/course/review/types.ts";
import { NO_RULES } from "../../src/model/exercise-rules.ts";
import { defaultTaxonomy } from "../../src/taxonomy/default.ts";
import { labeller } from "../labels/labelling.ts";

const engine = { labeller, taxonomy: defaultTaxonomy() };
const review = (code: string, expectations: Partial<Expectations>) =>
  judge(tagSubmission(code, engine), { ...NO_RULES, ...expectations });

const SORTED = "call/subroutine/builtin/sorted";
const RECURSION = "def/subroutine/recursive";

test("a broken rule is told with the lines of the code as written", () => {
  const code = '"""Ranks."""\n\n# best first\nprint(sorted([2, 1]), sorted("ba"))\n';
  expect(review(code, { requires: [RECURSION], forbids: [SORTED, "flow/loop"] })).toEqual([
    { kind: "missing", rule: RECURSION },
    { kind: "forbidden", rule: SORTED, taxa: [SORTED], spans: [[4, 4]] },
  ]);
});

test("hints neither add nor delete anything", () => {
  const code = `sorted(marks)  # herbarium: -free_call:sorted +${RECURSION}\n`;
  const findings = review(code, { requires: [RECURSION], forbids: [SORTED] });
  expect(findings.map(({ kind }) => kind)).toEqual(["missing", "forbidden"]);
});

test("the main guard is read, and is no conditional", () => {
  const code = 'def f(): pass\nif __name__ == "__main__":\n    sorted(a)\nelse:\n    sorted(b)\n';
  expect(review(code, { forbids: [SORTED, "flow/conditional", "condition"] })).toMatchObject([
    {
      rule: SORTED,
      spans: [
        [3, 3],
        [5, 5],
      ],
    },
  ]);
});

test("a triple points at the subjects that satisfy it", () => {
  const code = "for a in s:\n    f(a)\nfor b in s:\n    print(b)\n";
  const rule = ["flow/loop", "contains", "call/*/builtin/print"];
  expect(review(code, { forbids: [rule] })).toMatchObject([{ rule, spans: [[3, 4]] }]);
  expect(review(code, { requires: [rule] })).toEqual([]);
});

test("what is untaught is told, unless a rule speaks of it", () => {
  const code = "while a:\n    break\n";
  const isUntaught = (taxon: string) => taxon.startsWith("flow/loop/while");
  expect(review(code, { isUntaught })).toEqual([
    { kind: "untaught", taxon: "flow/loop/while", spans: [[1, 2]] },
  ]);
  expect(review(code, { isUntaught, requires: ["flow/loop"] })).toEqual([]);
  expect(review(code, { isUntaught, forbids: ["flow/loop/while"] })).toHaveLength(1);
});

test("an invalid program is told its fault alone", () => {
  expect(review("x = 1\nprint(x", { requires: [RECURSION] })).toMatchObject([
    { kind: "invalid", fault: { line: 2 } },
  ]);
});

const WHILE = "while i < 3:\n    i += 1\n";
const FOR = "for i in range(len(a)):\n    if a[i]:\n        continue\n    break\n";
const DEF = "@cache\ndef f(n, g=1):\n    if n:\n        return g(f(n - 1))\n    return 0\n";
const within = (head: string, body: string) => `${head}\n${body.replace(/^(?=.)/gm, "    ")}`;

test.each([
  ["flow/loop", "flow/loop", "while a:", WHILE],
  ["flow/loop", "flow/loop", "while a:", "while x: x -= 1\n"],
  ["flow/loop", "flow/loop", "while a:", FOR],
  ["flow/loop", "flow/loop/for", "while a:", FOR],
  ["flow/loop/for", "flow/loop", "for a in b:", FOR],
  ["flow/conditional", "flow/conditional", "if z:", "if a:\n    f()\nelse:\n    g()\n    h()\n"],
  ["def/subroutine", "def/subroutine", "def outer():", DEF],
])("%s contains %s takes two statements, whatever the taxa of one", (outer, inner, head, body) => {
  const forbids = [[outer, "contains", inner]];
  expect(review(body, { forbids })).toEqual([]);
  expect(review(within(head, body), { forbids })).toMatchObject([
    { spans: [[1, expect.any(Number)]] },
  ]);
});

test("a triple may still name a part of a statement", () => {
  const requires = ["flow/loop/exit/early", "flow/loop/continue"].map((part) => [
    "flow/loop",
    "contains",
    part,
  ]);
  expect(review(FOR, { requires })).toEqual([]);
  expect(review(WHILE, { requires })).toHaveLength(2);
  const isBoth = ["flow/loop/for/indexes", "equals", "flow/loop/for/arithmetic"];
  expect(review(FOR, { requires: [isBoth] })).toEqual([]);
});
