import { expect, test } from "vitest";
import { workspace } from "../cli/run.ts";

const IF = "if a:\n  f()\n";
const ELSE = `${IF}else:\n  g()\n`;
const ELIF = `${IF}elif b:\n  g()\n`;
const WHILE = "while a:\n  break\n";
const WHILE_TRUE = "while True:\n  break\n";
const GENERATOR_EXPRESSION = "def f():\n  g(x for x in xs)\n";
const YIELD = "def f():\n  yield g\n";
const method = (name: string): string => `class A:\n  def __${name}__(self, b):\n    return b\n`;

/** What is studied, what is then assigned, and what it lacks. */
const CASES = [
  [GENERATOR_EXPRESSION, YIELD, ["def/subroutine/generator"]],
  ["g(x for x in xs)", "def f():\n  g()", ["def/subroutine"]],
  [GENERATOR_EXPRESSION, GENERATOR_EXPRESSION, []],
  [IF, ELSE, ["flow/conditional/else"]],
  [ELIF, ELSE, ["flow/conditional/else"]],
  [ELIF, ELIF, []],
  [ELSE, IF, []],
  [WHILE_TRUE, WHILE, ["flow/loop/while"]],
  [WHILE_TRUE, WHILE_TRUE, []],
  [`${WHILE}a = True`, WHILE_TRUE, []],
  ["g = [a]", "g = [[a]]", ["type/sequence/list/nested"]],
  [method("init"), method("add"), ["def/subroutine/method/naming/magic/operator"]],
  [method("eq"), method("add"), []],
  [method("init"), method("str"), []],
] as const;

const syllabus = (...lessons: object[]): string =>
  JSON.stringify({ lessons: lessons.map((it) => ({ title: "Next", ...it })) });

test.each(CASES)("after %j, %j lacks %j", (studied, assigned, lacks) => {
  const { stdout } = workspace({
    "c/a.py": studied,
    "c/b.py": assigned,
    "c/syllabus.yaml": syllabus({ studied: "a.py", assigned: "b.py" }, { studied: "b.py" }),
  }).run("check", "c", "--json");
  const concepts = JSON.parse(stdout).syllabus.untaught.flatMap(({ concepts }) => concepts);
  expect(concepts).toMatchObject(lacks.map((taxon) => ({ taxon, lesson: 2 })));
});

const ROUNDING = {
  "c/a.py": "print(1)",
  "c/b.py": "print(round(7))",
  "c/c.py": "print(round(8), abs(9))",
  "c/d.py": "print(round(9))",
  "c/syllabus.yaml": syllabus(
    { studied: "a.py", assigned: ["b.py", "c.py"] },
    { assigned: "d.py" },
  ),
};

test("a new name is listed once, in one row for its lesson", () => {
  expect(workspace(ROUNDING).run("check", "c").stdout).toMatch(
    /^New names.*\n +lesson 1 +round\(\), abs\(\)\n\nChecked 3/,
  );
});

test("a copy of the default taxonomy keeps its weights, and another says that it has none", () => {
  const { run, write } = workspace(ROUNDING);
  const copy = run("taxonomy").stdout;
  for (const table of [
    copy,
    `${copy.replace(/^style.*\n/gm, "")}robot/move\tfree_call:forward\n`,
  ]) {
    write("taxonomy.tsv", table.replaceAll("\n", "\r\n"));
    expect(run("check", "c").stdout).toContain("none fails");
  }
  write("taxonomy.tsv", "call/\\1\texternal_free_call:(.+)\n");
  expect(run("check", "c").stdout).toMatch(/taxonomy\.tsv: this taxonomy has no weights/);
});
