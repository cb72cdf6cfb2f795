import { expect, test } from "vitest";
import { gradeCourse } from "../../src/course/grading/grade-course.ts";
import { SUBJECTS } from "../../src/course/grading/subjects.ts";
import { ratingOf } from "../../src/pipeline/grading.ts";
import { builtInDescription } from "../../src/taxonomy/built-in-description.ts";
import { createGrader } from "../../src/taxonomy/grader.ts";
import { taxaOf } from "../taxonomy/tagging.ts";
import { courseOf, indexOf, tagged } from "./collection.ts";

/** Those of `a.py`, which has these taxa. */
function keysOf(taxa: string[], { others = [], lessons = undefined, own = {} } = {}) {
  const programs = [tagged("a.py", taxa.join(" ")), ...others];
  const course = lessons ? courseOf(programs, lessons) : { index: indexOf(programs), lessons: [] };
  return ratingOf(gradeCourse(course, new Map(Object.entries(own))).index, 0).keyConcepts;
}

test.each([
  ['print("Hello")', ["call/subroutine/builtin/print"]],
  ["import os\nprint(2 * 3)", ["operator/arithmetic"]],
  ["from random import choice\nn = 1", ["var/assignment"]],
  ["import re\nfor w in re.findall(p, t): print(w)", ["import/standard/re"]],
  ["def f(a: int) -> int: return a + 1", ["def/subroutine"]],
  ["def main(): print(ask() * 2)\nmain()", ["operator/arithmetic"]],
  ["if a: f()\nelif b: g()\nelse: h()", ["flow/conditional/else/if"]],
  ["try: print(1 / n)\nexcept (A, B): pass", ["flow/exception/catch"]],
  ["class A(B):\n  def f(self, n): return n", ["def/class/inheritance"]],
  ["d = {}\nfor w in ws: d[w] = d.get(w, 0) + 1", ["pattern/elements/accumulate/frequencies"]],
  ["for x in xs: total += x", ["pattern/elements/accumulate/summation", "flow/loop/for"]],
  ["total = f(x for x in xs)", ["def/subroutine/generator/expression"]],
])("%j practises %j", (source, keys) => {
  expect(keysOf(taxaOf(source))).toEqual(keys);
});

test("of two equal subjects, the first is the rarer in the collection", () => {
  const pair = ["pattern/file/write", "pattern/file/append"];
  for (const [usual, rare] of [pair, pair.toReversed()]) {
    const others = [..."bcdefg"].map((name) => tagged(`${name}.py`, usual));
    expect(keysOf(pair, { others })).toEqual([rare, usual]);
  }
});

test("what the lesson of a program brings comes first", () => {
  const taxa = ["flow/loop/for", "flow/conditional"];
  const others = [tagged("b.py", "flow/loop/for")];
  const lessons = [{ studied: ["b.py"] }, { studied: ["a.py"] }];
  expect(keysOf(taxa, { others })[0]).toBe("flow/loop/for");
  expect(keysOf(taxa, { others, lessons })[0]).toBe("flow/conditional");
});

test("a teacher's own concepts are keys, and what they call a description is none", () => {
  expect(keysOf(["robot/move", "flow/loop/for"])).toEqual(["robot/move"]);
  const own = { "flow/loop/for": { weight: "description" } };
  expect(keysOf(["flow/loop/for", "flow/conditional"], { own })).toEqual(["flow/conditional"]);
});

test("subjects name taxa that exist, and each can be a key", () => {
  const named = SUBJECTS.flatMap(({ taxon, needs = [], signs = [], implies = [], unless = [] }) =>
    [taxon, needs, signs, implies, unless].flat(),
  );
  expect(named.filter((taxon) => !builtInDescription(taxon))).toEqual([]);
  const grade = createGrader();
  expect(SUBJECTS.filter(({ taxon }) => grade(taxon).weight === "description")).toEqual([]);
});
