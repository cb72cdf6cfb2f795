import fc from "fast-check";
import { expect, test } from "vitest";
import { findUnpractised, priceAssignments } from "../../src/course/check.ts";
import { heatMap } from "../../src/course/heat-map.ts";
import { suggestNext } from "../../src/course/next.ts";
import { preambleOf, standingAfter } from "../../src/course/standing.ts";
import { unseenSteps } from "../../src/course/steps.ts";
import { timeline } from "../../src/course/timeline.ts";
import { run } from "../pipeline/collection.ts";
import { collections, courseOf, names, paths, PROGRAMS, SEEDED, tagged } from "./collection.ts";

const course = courseOf(PROGRAMS, [
  { studied: ["hello.py"], assigned: ["greet.py", "loops_again.py"] },
  { studied: ["echo.py", "loops/count.py"], assigned: ["user.py"], tolerance: 1 },
  { taught: ["flow/loop/while", "flow/assertion"] },
]);
const idOf = (path) => course.index.programs.find((it) => it.path === path).id;

test("each lesson introduces, unlocks and brings near", () => {
  const [first, second, third] = timeline(course);
  expect(names(first.introduced)).toEqual(["call/print"]);
  expect(paths(first.unlocked)).toEqual(["greet.py"]);
  expect(first.nearly[0]).toMatchObject({ program: { path: "echo.py" }, cost: 0.25 });
  expect(names(first.nearly[0].missing)).toEqual(["call/input"]);

  expect(names(second.introduced)).toEqual(["flow/loop/for", "call/input"]);
  expect(paths(second.unlocked)).toEqual(["loops_again.py"]);
  expect(paths(second.nearly)).toEqual(["loops/wait.py", "loops/both.py", "tool.py", "user.py"]);
  expect(paths(third.unlocked)).toEqual(["loops/wait.py", "loops/both.py"]);
});

test("an assignment is priced after its lesson, with what it imports", () => {
  const priced = priceAssignments(course).map(
    ({ program, missing, lesson, line, cost, tolerance }) => {
      return { path: program.path, missing: names(missing), lesson, line, cost, tolerance };
    },
  );
  expect(priced).toEqual([
    { path: "greet.py", lesson: 1, line: 2, cost: 0, tolerance: 0, missing: [] },
    {
      path: "loops_again.py",
      lesson: 1,
      line: 2,
      cost: 0.875,
      tolerance: 0,
      missing: ["flow/loop/for"],
    },
    { path: "user.py", lesson: 2, line: 3, cost: 0.75, tolerance: 1, missing: ["def/function"] },
  ]);
  expect(priceAssignments(course, "zeno", 2).map(({ tolerance }) => tolerance)).toEqual([2, 2, 2]);
});

test("neither study nor an assignment that comes too early is practice", () => {
  expect(findUnpractised(course).map((it) => [it.lesson, it.concept, it.program?.path])).toEqual([
    [2, "call/input", "echo.py"],
    [2, "flow/loop/for", "loops/count.py"],
    [3, "flow/loop/while", undefined],
    [3, "flow/assertion", undefined],
  ]);
});

test("a pattern is practised as soon as one of its taxa is", () => {
  const lessons = [{ taught: ["flow/loop"] }, { assigned: ["loops_again.py"] }];
  expect(findUnpractised(courseOf(PROGRAMS, lessons))).toEqual([]);
});

test("the heat map counts programs by concept and lesson", () => {
  expect(heatMap(course)).toEqual([
    { concept: "call/print", arrival: 1, uses: [2, 3, 0], isPractised: true },
    { concept: "call/input", arrival: 2, uses: [0, 1, 0], isPractised: false },
    { concept: "flow/loop/for", arrival: 2, uses: [1, 1, 0], isPractised: false },
    { concept: "flow/loop/while", arrival: 3, uses: [0, 0, 0], isPractised: false },
  ]);
});

test("what a student has done is imparted, and is not suggested again", () => {
  const fresh = suggestNext(course, 0, []);
  expect([fresh.homework, fresh.practice]).toEqual([[], []]);
  expect(paths(fresh.discovery).slice(0, 2)).toEqual(["hello.py", "greet.py"]);
  expect(paths(fresh.discovery)).not.toContain("broken.py");

  const later = suggestNext(course, 1, ["greet.py", "echo.py", "loops/both.py"].map(idOf));
  expect(paths(later.homework)).toEqual(["loops_again.py"]);
  // The first shares the rarer concept with the last program done.
  expect(paths(later.practice)).toEqual(["loops/wait.py", "loops/count.py"]);
  expect(paths(later.discovery)).toEqual(["tool.py", "user.py"]);
});

test("after any lesson, costs are those of a pipeline that starts with its preamble", () => {
  const lesson = fc.record({
    studied: fc.subarray(["p0.py", "p1.py", "p2.py"]),
    taught: fc.subarray(["a$", "a/b$", "b/a", "c"]),
  });
  const lessons = fc.array(lesson, { minLength: 1, maxLength: 3 });
  const property = fc.property(collections(), lessons, fc.nat(3), (programs, written, after) => {
    const course = courseOf(programs, written);
    const steps = unseenSteps(course.index, standingAfter(course, after));
    const { costs } = run(programs, preambleOf(course, after));
    expect(steps.map(({ program, cost }) => [program.path, cost])).toEqual(
      costs.filter(([, cost]) => cost !== undefined),
    );
  });
  fc.assert(property, SEEDED);
});

test("a row of the heat map counts the descendants of its concept", () => {
  const programs = [tagged("a.py", "flow/loop/for/nested"), tagged("b.py", "flow/loop")];
  const rows = heatMap(courseOf(programs, [{ studied: ["a.py"] }, { studied: ["b.py"] }]));
  expect(rows.map(({ concept, uses }) => [concept, uses])).toEqual([
    ["flow/loop", [1, 1]],
    ["flow/loop/for", [1, 0]],
  ]);
});
