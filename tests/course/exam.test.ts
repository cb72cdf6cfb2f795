import { expect, test } from "vitest";
import { cover } from "../../src/course/cover.ts";
import { buildExam, testableConcepts } from "../../src/course/exam.ts";
import { courseOf, paths, PROGRAMS } from "./collection.ts";

const course = courseOf(PROGRAMS, [
  { studied: ["hello.py"], taught: ["flow/loop/for"], assigned: ["greet.py"] },
  { taught: ["flow/loop/while"] },
  { studied: ["echo.py"], assigned: ["loops/count.py"] },
]);

function exam(after, wanted, { without = [], ...options } = {}) {
  const { taxa, programs } = course.index;
  const topics = wanted.map((name) => ({ name, taxa: taxa.filter((it) => it.name === name) }));
  const ids = programs.filter(({ path }) => without.includes(path)).map(({ id }) => id);
  return buildExam(course, { topics, after, size: 5, tolerance: 0, without: ids, ...options });
}

test("one program that covers two concepts is better than two", () => {
  expect(exam(3, ["flow/loop/for", "flow/loop/while"])).toMatchObject({
    questions: [
      { program: { path: "loops/both.py" }, covers: ["flow/loop/for", "flow/loop/while"] },
    ],
    gaps: [],
  });
});

test("a program that a later lesson assigns is a last resort", () => {
  expect(paths(exam(1, ["flow/loop/for"]).questions)).toEqual(["loops_again.py"]);
  const { questions } = exam(1, ["flow/loop/for"], { without: ["loops_again.py"] });
  expect(paths(questions)).toEqual(["loops/count.py"]);
});

test("each concept that is left out has its reason", () => {
  expect(exam(1, ["flow/loop/while", "def/function", "flow/assertion"]).gaps).toEqual([
    { topic: "flow/loop/while", reason: "untaught", lesson: 2 },
    { topic: "def/function", reason: "untaught", lesson: undefined },
    { topic: "flow/assertion", reason: "unused" },
  ]);
  expect(exam(3, ["call/print"]).gaps).toMatchObject([
    { reason: "out of reach", nearest: { program: { path: "user.py" }, cost: 0.75 } },
  ]);
  expect(exam(3, ["call/print"], { without: ["user.py"] }).gaps).toMatchObject([
    { reason: "seen" },
  ]);
  expect(exam(3, ["call/input", "flow/loop/for"], { size: 1 }).gaps).toMatchObject([
    { reason: "no room" },
  ]);
});

test("a tolerance lets in a program with something untaught", () => {
  expect(paths(exam(3, ["call/print"], { tolerance: 0.75 }).questions)).toEqual(["user.py"]);
});

test("the concepts on offer are those that can be covered, the latest first", () => {
  expect(testableConcepts(course, 2)).toEqual(["flow/loop/while", "call/print", "flow/loop/for"]);
});

test("the widest program is passed over if it would force two more", () => {
  const items = ["abde", "abc", "def"].map((letters) => ({ covers: [...letters] }));
  expect(cover(items, 2)).toEqual(items.slice(1));
});
