import { expect, test } from "vitest";
import { parse } from "yaml";
import { findDoubts, formatDoubt } from "../../src/catalogue/doubts/index.ts";
import { workspace } from "../cli/run.ts";
import { CHOOSE, COUNT, course, page } from "./course.ts";

const TEX =
  "\\begin{document}\n\\begin{exercise}\nCount the sheep.\n\\end{exercise}\n\\end{document}\n";
const many = (count: number, file: (rank: number) => [string, string]) =>
  Object.fromEntries(Array.from({ length: count }, (_, rank) => file(rank + 1)));

test("scan prints a doubt on standard error, which --strict ignores", () => {
  const { run } = workspace({ "c/farm.tex": TEX, "c/farm.py": COUNT, "c/hens.csv": "" });
  const { status, stdout, stderr } = run("scan", "c", "--strict");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Not read: .*\.tex \(1\).*\.csv \(1\)|Not read: .*\.csv \(1\).*\.tex \(1\)/,
  );
  expect(stderr).toMatch(/1 of 1 exercise .* 1 \.tex file .*\n.*formats: \[latex\]/);
});

test("init sets the formats that hold statements, and no other", () => {
  const { run, read } = workspace({
    "farm.tex": TEX,
    "code/farm.py": COUNT,
    "code/q.txt": "Q1,3\nQ2,4",
  });
  run("init");
  expect(parse(read("herbarium.yaml"))).toMatchObject({ content: ".", formats: ["latex"] });
});

test.each([
  [
    many(2, (w) => [`sheets/s${w}.md`, page("# S", "## Task 1", "Print.", "## Task 2", "Print.")]),
    many(4, (n) => [`mine/part${((n - 1) % 2) + 1}of0${Math.ceil(n / 2)}.py`, COUNT]),
  ],
  [
    many(3, (n) => [`texts/about-${"abc"[n - 1]}x.md`, "# Hens\n\nCount them."]),
    many(3, (n) => [`mine/${"abc"[n - 1]}x/run.py`, CHOOSE]),
  ],
])(
  "the rule that a doubt proposes joins the course, and settles the doubt",
  async (texts, programs) => {
    const files = { ...texts, ...programs };
    const [, proposed] = /^ {2}(exercises:\n.*\n.*)/m.exec((await course(files)).doubts)!;
    const [{ statement, solution }] = parse(proposed).exercises;
    const { catalogue, doubts } = await course(files, {
      exercises: [{ statement: [statement], solution: [solution] }],
    });
    expect(catalogue.programs.map(({ path, files }) => [path, files[0]?.role])).toEqual(
      Object.keys(programs)
        .sort()
        .map((path) => [path, "statement"]),
    );
    expect(doubts).toBe("");
  },
);

test.each([
  [many(6, (n) => [`ex${n}.py`, `"""Homework"""\n${COUNT}`]), /6 of 6 .* share their title/],
  [many(6, (n) => [`ex${n}.py`, `def f${n}():\n    pass\n`]), /6 of 6 .* have no solution/],
  [
    many(7, (n) => [`ex${n}/task.py`, n < 7 ? `def f${n}():\n    pass\n` : COUNT]),
    /1 program among 6 stubs .*ex7.*\n.*starter: \["ex\*\/task.py"\]/,
  ],
  [
    many(6, (n) => [`${n % 2 ? "" : "cheat/"}q${(n + 1) >> 1}.py`, COUNT.repeat(2 - (n % 2))]),
    /solution: "cheat\/{name}.py"/,
  ],
  [
    many(6, (n) => [`s${n}.md`, `# Exercise ${n}\n\`\`\`python\n${COUNT}\`\`\``]),
    /nothing marks was taken for the solution/,
  ],
  [many(6, (n) => [`talk/demo${n}.py`, COUNT]), /nothing asks for[^]*ignore: \["talk"\]/],
])("a doubt says what looks wrong", async (files, pattern) => {
  expect((await course(files)).doubts).toMatch(pattern);
});

test("a course that is understood has no doubt", async () => {
  const files = many(6, (n) => [`flock${n}.py`, `"""Flock ${n}\n\nPrint each sheep."""\n${COUNT}`]);
  expect((await course({ ...files, "README.md": "# Farm", "data.txt": "1\n2" })).doubts).toBe("");
});

test("a site with an editor is told of the packages that it could have", async () => {
  const { catalogue } = await course({
    "heights.py": "import numpy\nprint(numpy.ones(2))\n",
    "spiral.py": "import unknown_library\n",
  });
  const hintsWith = (site: object) => findDoubts(catalogue, site).map(formatDoubt).join();
  expect(hintsWith({ practice: true })).toMatch(/1 exercise .* numpy\.[^]*packages: true/);
  expect(hintsWith({ practice: true, packages: true })).not.toContain("numpy");
  expect(hintsWith({})).not.toContain("numpy");
});
