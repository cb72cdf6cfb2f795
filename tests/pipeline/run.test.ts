import { describe, expect, test } from "vitest";
import { createWatchdog } from "../../src/catalogue/watchdog.ts";
import { learn, taxonCost } from "../../src/pipeline/cost.ts";
import { explain } from "../../src/pipeline/explain.ts";
import { patternOf } from "../../src/pipeline/names.ts";
import { groupByCost } from "../../src/pipeline/rank.ts";
import { withSuggestions } from "../../src/pipeline/suggestions.ts";
import { problemOf, program, run } from "./collection.ts";

const PROGRAMS = [
  program("count.py", { "flow/loop/for": "1-2", "meta/topic/game": "1-9" }),
  program("sign.py", { "flow/conditional": "1-4" }),
  program("both.md", { "flow/conditional": "2-3", "flow/loop/while": "1-3" }),
  program("user.py", { "flow/conditional": "2-3" }, { importations: ["count.py"] }),
];
const ALL = ["both.md", "count.py", "sign.py", "user.py"];
const command = (operation, ...data) => JSON.stringify([{ operation, data }]);
const after = (...words) => run(PROGRAMS, command(...words));

describe("operations", () => {
  test.each([
    ["include", ["flow/loop"], ["both.md", "count.py"]],
    ["include any", ["flow/loop/for", "sign.py"], ["count.py", "sign.py"]],
    ["include all", ["flow/loop", "flow/conditional"], ["both.md"]],
    ["include", [], ALL],
    ["exclude", ["flow/loop/for"], ["both.md", "sign.py"]],
    ["exclude", ["count.py"], ["both.md", "sign.py"]],
    ["exclude all", ["flow/loop", "flow/conditional"], ["count.py", "sign.py"]],
    ["impart", ["count.py"], ["both.md", "sign.py", "user.py"]],
    ["impart", ["flow"], ALL],
    ["hide", ["count.py", "flow"], ["both.md", "sign.py", "user.py"]],
  ])("%s %j", (operation, data, paths) => {
    expect(after(operation, ...data).paths).toEqual(paths);
  });

  test("a step tells what it removed, and a verdict why", () => {
    const { index, outcome } = after("exclude", "flow/loop/for");
    expect(outcome.steps).toMatchObject([{ removed: [1, 3], remaining: 2 }]);
    expect(explain(index, outcome, index.programs[3])).toMatchObject([
      { rejects: true, met: [], through: [{ path: "count.py" }] },
    ]);
  });
});

describe("costs", () => {
  test("only the edges below the deepest known ancestor cost", () => {
    const knowledge = learn(new Set(), ["flow/conditional"]);
    expect(taxonCost("flow/loop/for", knowledge, "zeno")).toBe(0.375);
    expect(taxonCost("flow/loop/for", knowledge, "linear")).toBe(2);
    expect(taxonCost("flow", knowledge, "zeno")).toBe(0);
    expect(taxonCost("meta/topic/game", knowledge, "linear")).toBe(0);
  });

  test("imported taxa cost, but a program imparts only its own", () => {
    expect(run(PROGRAMS, "[]").costs).toContainEqual(["user.py", 0.75 + 0.875]);
    expect(after("impart", "user.py").costs).toContainEqual(["count.py", 0.375]);
  });

  test("hiding a taxon leaves its cost", () => {
    expect(after("hide", "flow").costs).toEqual(run(PROGRAMS, "[]").costs);
  });

  test("ties go to the shorter program, and invalid programs come last", () => {
    const programs = [
      program("a.py", { "meta/ast/SyntaxError": "1" }, { sloc: 1 }),
      program("b.py", { var: "1" }, { sloc: 5 }),
      program("c.py", { var: "1" }, { sloc: 2 }),
    ];
    expect(run(programs, "[]").costs).toEqual([
      ["c.py", 0.5],
      ["b.py", 0.5],
      ["a.py", undefined],
    ]);
  });

  test("ranges double from a quarter", () => {
    const ranking = [0, 0.125, 0.25, 2, 3.5, 4, undefined].map((cost) => ({ program: 0, cost }));
    const groups = groupByCost(ranking).map(({ range, members }) => [range?.high, members.length]);
    expect(groups).toEqual([
      [0, 1],
      [0.25, 1],
      [0.5, 1],
      [4, 2],
      [8, 1],
      [undefined, 1],
    ]);
  });
});

describe("patterns", () => {
  test.each([
    ["flow/lo", []],
    ["flow/", ALL],
    ["loop", []],
    [".+/(for|while)", ["both.md", "count.py"]],
    ["flow/loop$", []],
    ["s", ["sign.py"]],
    [".*\\.md", ["both.md"]],
  ])("%j", (pattern, paths) => {
    expect(after("include", pattern).paths).toEqual(paths);
  });

  test.each(["c++/sum (1).py", "a[.py", "meta/complexity/O(n^2)"])("%s names itself", (name) => {
    const odd = name.endsWith(".py") ? program(name, {}) : program("odd.py", { [name]: "1" });
    for (const pattern of [name, patternOf(name)]) {
      expect(run([...PROGRAMS, odd], command("include", pattern)).paths).toEqual([odd.path]);
    }
  });

  test("an accent matches in either Unicode form", () => {
    const path = "été.py".normalize("NFD");
    expect(run([program(path, {})], command("include", "été.py")).paths).toEqual([path]);
  });

  test("a pattern that matches nothing gets its line and a suggestion", () => {
    const text = '[{"operation": "include", "data": [\n"topic/game",\n"cuont.py"]}]';
    const { index, outcome } = run(PROGRAMS, text);
    expect(withSuggestions(index, outcome.warnings)).toEqual([
      {
        file: "pipe.py",
        line: 2,
        message: 'no taxon matches "topic/game"',
        hint: 'Did you mean "meta/topic/game"?',
      },
      {
        file: "pipe.py",
        line: 3,
        message: 'no program matches "cuont.py"',
        hint: 'Did you mean "count.py"?',
      },
    ]);
  });

  test("a malformed pattern stops the run at its line", () => {
    const text = '[{"operation": "hide", "data": [\n"flow/(loop"]}]';
    expect(problemOf(() => run(PROGRAMS, text))).toMatchObject({ file: "pipe.py", line: 2 });
  });

  test("a runaway pattern is stopped and named", () => {
    const programs = [program("p.py", { [`a/${"b".repeat(60)}`]: "1" })];
    const attempt = () =>
      run(programs, command("hide", "(.+)+!"), { watchdog: createWatchdog(50) });
    expect(problemOf(attempt)).toMatchObject({
      line: 1,
      message: expect.stringContaining('"(.+)+!" takes too long'),
    });
  });
});
