import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { priceAssignments } from "../../src/course/check.ts";
import { pathToward } from "../../src/course/path/toward.ts";
import { wholePath } from "../../src/course/path/whole.ts";
import { BEGINNER, standingAfter } from "../../src/course/standing.ts";
import { squaredCost, walk } from "../../src/course/steps.ts";
import { cutPath, draftSyllabus } from "../../src/course/syllabus/draft.ts";
import { run } from "../pipeline/collection.ts";
import { collections, courseOf, indexOf, paths, SEEDED, tagged } from "./collection.ts";

const strategies = fc.constantFrom("zeno", "linear");

function expectImportsFirst(steps, index) {
  const order = steps.map(({ program }) => program.id);
  steps.forEach(({ program }, rank) => {
    const imported = program.importations.map((id) => index.programs[id]);
    const due = imported.filter((it) => it.valid && !it.importations.includes(program.id));
    for (const { id } of due) expect(order.slice(0, rank)).toContain(id);
  });
}

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, rank) =>
        permutations(items.toSpliced(rank, 1)).map((it) => [item, ...it]),
      );

describe("the whole path", () => {
  test("has every valid program once, after its imports, at the cost that a pipeline gives", () => {
    const property = fc.property(collections(), strategies, (programs, strategy) => {
      const index = indexOf(programs);
      const steps = wholePath({ index, lessons: [] }, BEGINNER, strategy);
      expect(paths(steps).sort()).toEqual(
        programs
          .filter(({ taxa }) => !taxa.has("meta/ast/SyntaxError"))
          .map(({ path }) => path)
          .sort(),
      );
      expectImportsFirst(steps, index);
      steps.forEach(({ program, cost }, rank) => {
        const pipeline = [{ operation: "impart", data: paths(steps.slice(0, rank)) }];
        expect(run(programs, pipeline, { strategy }).costs).toContainEqual([program.path, cost]);
      });
    });
    fc.assert(property, SEEDED);
  });

  test("is the best of all orders of a few programs", () => {
    const property = fc.property(collections(5, 0), (programs) => {
      const index = indexOf(programs);
      const orders = permutations(index.programs.filter(({ valid }) => valid));
      const scores = orders.map((order) => squaredCost(walk(index, new Set(), order)));
      expect(squaredCost(wholePath({ index, lessons: [] }, BEGINNER))).toBe(Math.min(...scores));
    });
    fc.assert(property, SEEDED);
  });

  test("from a lesson, leaves out what was studied", () => {
    const programs = [tagged("a.py", "x"), tagged("b.py", "x y"), tagged("c.py", "x z")];
    const course = courseOf(programs, [{ studied: ["a.py"], taught: ["z"] }]);
    expect(wholePath(course, standingAfter(course, 1))).toMatchObject([
      { program: { path: "c.py" }, cost: 0 },
      { program: { path: "b.py" }, cost: 0.5, missing: [{ name: "y" }] },
    ]);
  });

  test("makes a draft that has every program, and that passes the check", () => {
    const property = fc.property(
      collections(),
      fc.integer({ min: 1, max: 5 }),
      (programs, count) => {
        const index = indexOf(programs);
        const steps = wholePath({ index, lessons: [] }, BEGINNER);
        fc.pre(steps.length > 0);
        const course = courseOf(
          programs,
          draftSyllabus(cutPath(index, steps, count), { index, titleOf: (name) => `${name}: #1` }),
        );
        const listed = course.lessons.flatMap(({ studied, assigned }) => [...studied, ...assigned]);
        expect(listed.sort()).toEqual(steps.map(({ program }) => program.id).sort());
        expect(course.lessons.length).toBeLessThanOrEqual(count);
        expect(priceAssignments(course).filter(({ cost }) => cost > 0)).toEqual([]);
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe("a path toward a target", () => {
  const index = indexOf([
    tagged("goal.py", "a b c d e f"),
    tagged("first.py", "a b"),
    tagged("second.py", "a b c d"),
    tagged("detour.py", "e u v w x y z"),
    tagged("unrelated.py", "q"),
  ]);
  const named = (...wanted) => index.programs.filter(({ path }) => wanted.includes(path));

  test("takes the programs that spread out what it brings, and no other", () => {
    const steps = pathToward(index, BEGINNER, named("goal.py"));
    expect(paths(steps)).toEqual(["first.py", "second.py", "goal.py"]);
    expect(steps.map(({ cost }) => cost)).toEqual([1, 1, 1]);
  });

  test("leads to the cheapest of several targets", () => {
    const steps = pathToward(index, BEGINNER, named("goal.py", "second.py"));
    expect(paths(steps)).toEqual(["first.py", "second.py"]);
  });

  test("does not go through a program that is not to be proposed", () => {
    const standing = { ...BEGINNER, seen: new Set(named("first.py").map(({ id }) => id)) };
    expect(paths(pathToward(index, standing, named("goal.py")))).toEqual(["second.py", "goal.py"]);
  });

  test("ends on the target, after its imports, and repeats nothing", () => {
    const property = fc.property(collections(), strategies, (programs, strategy) => {
      const index = indexOf(programs);
      const [target] = index.programs;
      const steps = pathToward(index, BEGINNER, [target], strategy);
      expect(steps.at(-1)?.program).toBe(target.valid ? target : undefined);
      expect(new Set(paths(steps)).size).toBe(steps.length);
      expectImportsFirst(steps, index);
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });
});
