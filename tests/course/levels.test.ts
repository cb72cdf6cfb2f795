import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { priceAssignments } from "../../src/course/check.ts";
import { gradeCourse } from "../../src/course/grading/grade-course.ts";
import { heatMap } from "../../src/course/heat-map.ts";
import { suggestNext } from "../../src/course/next.ts";
import { pathToward } from "../../src/course/path/toward.ts";
import { wholePath } from "../../src/course/path/whole.ts";
import { BEGINNER } from "../../src/course/standing.ts";
import { findChapters } from "../../src/course/syllabus/chapters.ts";
import { cutPath, draftSyllabus } from "../../src/course/syllabus/draft.ts";
import { timeline } from "../../src/course/timeline.ts";
import { ratingOf } from "../../src/pipeline/grading.ts";
import { runPipeline } from "../../src/pipeline/run.ts";
import { restoreIndex, storeIndex } from "../../src/pipeline/stored-index.ts";
import { LEVELS } from "../../src/taxonomy/levels.ts";
import { collections, courseOf, indexOf, names, paths, SEEDED, tagged } from "./collection.ts";

const PRINT = "call/subroutine/builtin/print type/sequence/string/literal";
const STRIP = "call/subroutine/method/sequence/string/strip";

const PROGRAMS = [
  tagged("hello.py", `${PRINT} style/one_liner`),
  tagged("if.py", `${PRINT} flow/conditional/no_else`),
  tagged("guard.py", `${PRINT} flow/conditional/guard flow/conditional/no_else var/scope/local`),
  tagged("while.py", `${PRINT} flow/loop/while`),
  tagged("rounding.py", `${PRINT} call/subroutine/builtin/round`),
  tagged("class.py", `${PRINT} def/class`),
  tagged("try.py", `${PRINT} flow/exception/catch/ValueError flow/exception/catch/KeyError`),
  tagged("broken.py", "meta/ast/SyntaxError"),
  tagged("blank.py", "meta/program"),
];

const graded = (programs, lessons?, own = {}) =>
  gradeCourse(
    lessons ? courseOf(programs, lessons) : { index: indexOf(programs), lessons: [] },
    new Map(Object.entries(own)),
  );
const programAt = ({ index }, path) => index.programs.find((it) => it.path === path);
const rating = (course, path) => ratingOf(course.index, programAt(course, path).id);
const costsOf = (index, pipeline, strategy) => {
  const { ranking } = runPipeline(pipeline, { index, locate: () => [[], [], []], strategy });
  return Object.fromEntries(ranking.map((it) => [index.programs[it.program].path, it.cost]));
};

describe("the teaching cost", () => {
  const after = (path) => [{ operation: "impart", data: [path] }];

  test("is 1 for a construct however it is used, a quarter for a name, and nothing else", () => {
    const costs = costsOf(graded(PROGRAMS).index, after("hello.py"), "teaching");
    expect(costs).toMatchObject({ "guard.py": 1, "rounding.py": 0.25, "try.py": 1.5 });
    expect(costsOf(graded(PROGRAMS).index, after("if.py"), "teaching")["guard.py"]).toBe(0);
  });

  test("is zeno without weights, and leaves zeno as it is with them", () => {
    const zeno = costsOf(indexOf(PROGRAMS), after("if.py"), "zeno");
    expect(costsOf(indexOf(PROGRAMS), after("if.py"), "teaching")).toEqual(zeno);
    expect(costsOf(graded(PROGRAMS).index, after("if.py"), undefined)).toEqual(zeno);
  });

  test("survives the stored index, with the levels", () => {
    const { index } = graded(PROGRAMS);
    expect(restoreIndex(JSON.parse(JSON.stringify(storeIndex(index))))).toEqual(index);
  });
});

describe("a program's level", () => {
  test("is that of its latest construct, which one late name does not raise", () => {
    const course = graded([...PROGRAMS, tagged("re.py", `${PRINT} import/standard/re`)]);
    const levels = ["hello.py", "while.py", "re.py", "class.py"].map((it) => rating(course, it));
    expect(levels.map(({ level }) => level)).toEqual(["beginner", "easy", "easy", "advanced"]);
  });

  test("counts what it imports, but its key concepts do not", () => {
    const user = tagged("user.py", PRINT, { importations: ["class.py"] });
    const { level, keyConcepts } = rating(graded([...PROGRAMS, user]), "user.py");
    expect(level).toBe("advanced");
    expect(keyConcepts).not.toContain("def/class");
  });

  test("is the one that a hint states, if the scale has it", () => {
    const course = graded([
      tagged("a.py", `${PRINT} meta/level/expert`),
      tagged("b.py", `${PRINT} meta/level/spicy`),
    ]);
    expect([rating(course, "a.py").level, rating(course, "b.py").level]).toEqual([
      "expert",
      "beginner",
    ]);
  });

  test("is not made up for a program without code, which never opens a plan", () => {
    const course = graded(PROGRAMS);
    for (const path of ["broken.py", "blank.py"]) {
      expect(rating(course, path)).toEqual({ keyConcepts: [] });
    }
    expect(paths(wholePath(course, BEGINNER)).at(-1)).toBe("blank.py");
  });

  test("follows a syllabus that starts with objects, and the other levels stay", () => {
    const order = ["hello.py", "class.py", "if.py", "while.py", "try.py"];
    const course = graded(
      PROGRAMS,
      order.map((path) => ({ studied: [path] })),
    );
    expect(order.map((path) => rating(course, path).level)).toEqual([
      "beginner",
      "beginner",
      "beginner",
      "easy",
      "advanced",
    ]);
    expect(paths(wholePath(course, BEGINNER))).toEqual([
      ...["hello.py", "rounding.py", "class.py", "if.py", "guard.py"],
      ...["while.py", "try.py", "blank.py"],
    ]);
  });
});

describe("after a lesson on conditionals", () => {
  const course = graded(PROGRAMS, [{ studied: ["if.py"], assigned: ["while.py"] }]);

  test("a new name does not keep an exercise out of reach", () => {
    const [{ introduced, unlocked, nearly }] = timeline(course);
    expect(names(introduced)).toContain("flow/conditional");
    expect(names(introduced)).not.toContain("flow/conditional/no_else");
    expect(paths(unlocked).sort()).toEqual(["guard.py", "hello.py", "rounding.py"]);
    expect(paths(nearly).sort()).toEqual(["class.py", "try.py", "while.py"]);
  });

  test("the next thing to discover is the earliest, not the cheapest", () => {
    const loop = tagged("for.py", `${PRINT} flow/loop/for call/subroutine/builtin/range`);
    const { discovery } = suggestNext(graded([...PROGRAMS, loop], [{ studied: ["if.py"] }]), 1, []);
    expect(discovery.slice(0, 3)).toMatchObject([
      { program: { path: "while.py" }, cost: 1 },
      { program: { path: "for.py" }, cost: 1.25 },
      { program: { path: "class.py" }, cost: 1 },
    ]);
  });

  test("the heat map has a row for each construct", () => {
    expect(heatMap(course).map(({ concept }) => concept)).toEqual([
      "call/subroutine",
      "flow/conditional",
      "type/sequence/string",
      "flow/loop/while",
    ]);
  });
});

test("within a level, a program that resembles later ones goes with them", () => {
  const methods = ["strip", "lower"].map((it) => `call/subroutine/method/sequence/string/${it}`);
  for (const [early, late] of [methods, methods.toReversed()]) {
    const course = graded([
      tagged("for.py", "flow/loop/for call/subroutine/method"),
      tagged("a.py", `flow/loop/for ${late}`),
      tagged("b.py", `flow/loop/for ${early}`),
      ...[..."cde"].map((name) => tagged(`${name}.py`, `def/class ${late}`)),
    ]);
    expect(paths(wholePath(course, BEGINNER)).slice(0, 3)).toEqual(["for.py", "b.py", "a.py"]);
  }
});

test("a path toward a target has no step of a later level", () => {
  const loop = `flow/loop/for flow/conditional ${STRIP} operator/arithmetic/addition`;
  const course = graded([
    tagged("goal.py", `${loop} ${PRINT} flow/loop/while`),
    tagged("stone.py", `${loop} meta/level/expert`),
  ]);
  const toward = ({ index }) => paths(pathToward(index, BEGINNER, [index.programs[0]]));
  expect(toward({ index: { ...course.index, grading: undefined } })).toContain("stone.py");
  expect(toward(course)).toEqual(["goal.py"]);
});

test("a path toward a target goes by level", () => {
  const early = "flow/conditional operator/boolean/and operator/arithmetic/addition";
  const late = "def/class flow/exception/catch";
  const { index } = graded([
    tagged("a_goal.py", `${early} ${late} flow/match`),
    tagged("late.py", late),
    tagged("plain.py", early),
  ]);
  const steps = pathToward(index, BEGINNER, [index.programs[0]]);
  expect(paths(steps)).toEqual(["plain.py", "late.py", "a_goal.py"]);
});

describe("under any weights", () => {
  const grade = fc.record({
    weight: fc.constantFrom("construct", "name", "description"),
    level: fc.constantFrom(...LEVELS),
  });
  const weights = fc.record(
    { a: grade, b: grade, c: grade, "a/a": grade, "a/b": grade, "b/c/a": grade },
    { requiredKeys: ["a", "b", "c"] },
  );

  test("the plan has each program once, at a pipeline's cost, after its imports, by level", () => {
    const property = fc.property(collections(), weights, (programs, own) => {
      const course = graded(programs, undefined, own);
      const { index } = course;
      const steps = wholePath(course, BEGINNER);
      const order = steps.map(({ program }) => program.id);
      expect(order.toSorted((a, b) => a - b)).toEqual(
        index.programs.filter(({ valid }) => valid).map(({ id }) => id),
      );
      steps.forEach(({ program, cost }, rank) => {
        const pipeline = [{ operation: "impart", data: paths(steps.slice(0, rank)) }];
        expect(costsOf(index, pipeline, "teaching")[program.path]).toBe(cost);
        const later = steps.slice(rank).map((step) => step.program);
        const early = later.filter(({ id }) => program.importations.includes(id));
        expect(early.every(({ importations }) => importations.includes(program.id))).toBe(true);
      });
      const imported = new Set(index.programs.flatMap(({ importations }) => importations));
      const levels = order
        .filter((id) => !imported.has(id))
        .flatMap((id) => ratingOf(index, id).level ?? [])
        .map((level) => LEVELS.indexOf(level));
      expect(levels).toEqual(levels.toSorted());
    });
    fc.assert(property, { ...SEEDED, numRuns: 50 });
  });

  test("its draft passes the check", () => {
    const property = fc.property(collections(), weights, fc.nat(4), (programs, own, more) => {
      const course = graded(programs, undefined, own);
      const { index } = course;
      const parts = cutPath(index, wholePath(course, BEGINNER), more + 1);
      fc.pre(parts.length > 0);
      const drafted = graded(programs, draftSyllabus(parts, { index, titleOf: String }), own);
      expect(priceAssignments(drafted).flatMap(({ untaught }) => untaught)).toEqual([]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 50 });
  });
});

test.each([
  ["week10/a week2/b week2/extra/c", ["week2 2", "week10 1"]],
  ["py3/ch_01/a py3/answers/ch_1/b py3/ch_02/c py3/d", ["ch_1 2", "ch_02 1"]],
  ["loops/ex1 loops/ex2 lists/ex3", []],
  ["unit1/a unit1/b", []],
])("the chapters of %s", (files, expected) => {
  const { programs } = indexOf(files.split(" ").map((file) => tagged(`${file}.py`, "a")));
  const chapters = findChapters(programs);
  expect(chapters.map(({ name, programs }) => `${name} ${programs.length}`)).toEqual(expected);
});
