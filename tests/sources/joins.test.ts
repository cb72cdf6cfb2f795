import { describe, expect, test } from "vitest";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import { parseOptions } from "../../integrations/herbarium/options.ts";
import { notebook } from "../catalogue/folder.ts";
import { CHOOSE, COUNT, course, fence, page } from "./course.ts";

const sheet = (first: string, second: string, [one, two] = ["1", "2"]) =>
  page(
    "# Farm",
    `## Exercise ${one}: Flock\n\nPrint each sheep.`,
    first,
    `## Exercise ${two}: Barn\n\nPrint where to go.`,
    second,
  );

describe("a section finds its solution", () => {
  test.each([
    ["[Solution](keys/a.py)", "[Solution](keys/b.py)"],
    ["See the [answer](./keys/a.py#L2).", '<a href="keys/b.py">Corrigé</a>'],
    ["[Solution][a]\n\n[a]: keys/a.py", "[Lösung](https://github.com/o/r/blob/main/keys/b.py)"],
    [fence("# %load keys/a.py"), "````{solution}\n```{literalinclude} keys/b.py\n```\n````"],
  ])("by a link: %s", async (first, second) => {
    const files = { "farm.md": sheet(first, second), "keys/a.py": COUNT, "keys/b.py": CHOOSE };
    expect((await course(files)).exercises).toEqual({
      "keys/a.py": "Exercise 1: Flock, statement farm.md#exercise-1-flock",
      "keys/b.py": "Exercise 2: Barn, statement farm.md#exercise-2-barn",
    });
  });

  test("but not by a link to an example", async () => {
    const files = { "farm.md": sheet("Start from [this](keys/a.py).", ""), "keys/a.py": COUNT };
    expect((await course(files)).exercises["keys/a.py"]).toBe("A");
  });

  test.each([
    ["farm.md", ["4.1", "4.2"], "solutions/ex4_1.py", "solutions/ex04-02.py"],
    ["week4.md", ["1", "2"], "solutions/week4/a1.py", "solutions/week4/a2.py"],
    ["sheets/farm.md", ["1", "2"], "solutions/farm/01_flock.py", "solutions/farm/02_barn_3.py"],
    ["unit/farm.md", ["1", "2"], "unit/exercise1.py", "unit/exercise2.py"],
  ])("by its number: %s, %j", async (path, [one, two], first, second) => {
    const { programs } = await course({
      [path]: sheet("", "", [one, two]),
      "week5.md": sheet("", ""),
      [first]: COUNT,
      [second]: CHOOSE,
    });
    expect(programs[first]).toMatchObject({ title: `Exercise ${one}: Flock`, statementPath: path });
    expect(programs[second].statement).toBe("Print where to go.");
  });

  test("but not by a number that two sheets have, nor in a folder of something else", async () => {
    const { programs } = await course({
      "hens.md": sheet("", ""),
      "ewes.md": sheet("", ""),
      "solutions/ex1.py": COUNT,
      "lecture/ex2.py": CHOOSE,
    });
    expect(programs["solutions/ex1.py"].files).toEqual([]);
    expect(programs["lecture/ex2.py"].files).toEqual([]);
  });

  test.each([
    [
      "farm_solutions.md",
      page("# Key", "## Solution 1", fence(COUNT), "## Solution 2", fence(CHOOSE)),
    ],
    ["solutions/farm.md", sheet(fence(COUNT), fence(CHOOSE))],
    ["solutions/farm.py", `# Exercise 1\n${COUNT}\n# Exercise 2\n${CHOOSE}`],
  ])("in an answer key: %s", async (path, key) => {
    const { catalogue } = await course({ "farm.md": sheet("", ""), [path]: key });
    expect(catalogue.programs.map(({ title, code }) => [title, code])).toEqual([
      ["Exercise 1: Flock", COUNT],
      ["Exercise 2: Barn", CHOOSE],
    ]);
  });

  test("and keeps its former path, its stub and the link from its document", async () => {
    const stub = "def flock():\n    # Your code here\n    pass\n";
    const files = { "farm.md": sheet(fence(stub), ""), "solutions/ex1.py": COUNT };
    const { programs, catalogue } = await course(files);
    expect(programs["solutions/ex1.py"]).toMatchObject({
      aliases: ["farm.md#exercise-1-flock", "farm.md"],
      starter: stub,
    });
    const links = catalogue.documents[0].blocks.flatMap(({ closes }) => closes?.path ?? []);
    expect(links).toEqual(["solutions/ex1.py", "farm.md#exercise-2-barn"]);
  });
});

test("a file of solutions is divided by the names in each statement", async () => {
  const { programs } = await course({
    "assignment-hay.md": "# Hay\n\nWrite `bales(acres)`.",
    "assignment-pen.md": "# Pen\n\nWrite the class `Pen`.",
    "test-pen.py": "import student\ndef test_pen():\n    assert student.Pen()\n",
    "solutions.py":
      'import math\nYIELD = 3\n\ndef up(x):\n    """Rounds\nup."""\n    return math.ceil(x)\n\n' +
      "def bales(acres):\n    return up(acres * YIELD)\n\n# Holds ewes.\nclass Pen:\n    size = 2\n\nprint(Pen())\n",
  });
  expect(programs["solutions.py#bales"].code).toMatch(
    /^import math\nYIELD[^]*def up[^]*YIELD\)\n$/,
  );
  expect(programs["solutions.py#pen"]).toMatchObject({
    code: "# Holds ewes.\nclass Pen:\n    size = 2\n",
    files: [{ role: "statement" }, { path: "test-pen.py" }],
    moduleName: "student",
  });
});

test("a whole statement finds the solution of its name in another folder", async () => {
  const files = { "statements/task3.md": "# Flock\n\nPrint each.", "solutions/sol03.py": COUNT };
  expect((await course(files)).exercises).toEqual({
    "solutions/sol03.py": "Flock, statement statements/task3.md",
  });
});

describe("versions of one thing", () => {
  test("the students' is the starter of the teacher's, unless both are about people", async () => {
    const { exercises } = await course({
      "a/hens_student.py": "# Your code here\n",
      "a/hens_teacher.py": COUNT,
      "b/student.py": "class Student:\n    marks = []\n",
      "b/teacher.py": "class Teacher:\n    subject = ''\n",
    });
    expect(Object.keys(exercises)).toEqual(["a/hens_teacher.py", "b/student.py", "b/teacher.py"]);
  });

  test.each([
    ["en", "Flock", "flock/solution.en.py"],
    ["nl-BE", "Kudde", "flock/solution.nl.py"],
    ["fr", "Flock", "flock/solution.en.py"],
  ])("the locale %s chooses among languages", async (locale, title, path) => {
    const files = {
      "flock/description/description.en.md": "# Flock",
      "flock/description/description.nl.md": "# Kudde",
      "flock/solution.en.py": COUNT,
      "flock/solution.nl.py": CHOOSE,
      "sort.py": COUNT,
      "sort_it.py": CHOOSE,
    };
    const { programs, paths } = await course(files, { locale });
    expect(paths).toEqual([path, "sort.py", "sort_it.py"]);
    expect(programs[path].title).toBe(title);
  });
});

describe("what holds back a statement or a solution holds once they are joined", () => {
  const FILES = { "farm.md": sheet("", ""), "solutions/ex1.py": COUNT, "solutions/ex2.py": CHOOSE };
  async function published(files: Record<string, string>, patterns = {}) {
    const { catalogue } = await course({ ...FILES, ...files });
    const { programs, documents } = publish(
      catalogue,
      parseOptions({ publish: patterns }),
      () => {},
    );
    return JSON.stringify([programs, documents]);
  }

  test.each([
    [{ "farm.md": `---\npublish: never\n---\n${FILES["farm.md"]}` }, {}],
    [{ "solutions/ex1.py": `# herbarium: meta/publish/never\n${COUNT}` }, {}],
    [{}, { never: ["farm.md#exercise-1-flock"] }],
  ])("%j %j", async (files, patterns) => {
    expect(await published(files, patterns)).not.toMatch(/each sheep|range\(3\)/);
  });

  test("a pattern on the solutions leaves the statements", async () => {
    const site = await published({}, { statement: ["solutions"] });
    expect(site).toContain("Print each sheep");
    expect(site).not.toContain("range(3)");
    const isWithheld = (path: string) => path.startsWith("solutions/");
    expect((await course(FILES, { isWithheld })).paths).toContain("farm.md#exercise-1-flock");
  });
});

test.each([
  [
    "a.ipynb",
    notebook(
      ["markdown", "# Farm"],
      ["markdown", "## Exercises 2.1"],
      ["code", COUNT],
      ["markdown", "## Exercises 2.2"],
      ["code", CHOOSE],
    ),
  ],
  ["exercises.md", page("# Farm", "## 1. Flock", fence(COUNT), "## 2. Barn", fence(CHOOSE))],
  ["a.py", `"""Farm"""\n# --- Task 1: Flock ---\n# Count.\n${COUNT}\n# Task 2\n${CHOOSE}`],
])("exercises may be marked as in %s", async (path, text) => {
  const { catalogue } = await course({ [path]: text });
  expect(catalogue.programs.map(({ code }) => code)).toEqual([COUNT, CHOOSE]);
});

test("the numbered headings of a lesson are no exercises", async () => {
  const lesson = page("# Farm", "## 1. Flock", fence(COUNT), "## 2. Barn", fence(CHOOSE));
  expect((await course({ "lesson.md": lesson })).paths).toEqual(["lesson.md"]);
});

test("a solved notebook takes each statement and stub from the students' copy", async () => {
  const heading = (number: number): [string, string] => ["markdown", `### Ex 1.${number}`];
  const { programs } = await course({
    "Exercises_1.ipynb": notebook(
      heading(1),
      ["markdown", "Count."],
      ["code", "# Your code here"],
      heading(2),
    ),
    "Solutions_1.ipynb": notebook(heading(1), ["code", COUNT], heading(2), ["code", CHOOSE]),
  });
  expect(programs["Solutions_1.ipynb#ex-1-1"]).toMatchObject({
    statement: expect.stringMatching(/^Count/),
    starter: "# Your code here\n",
    code: COUNT,
  });
});

test("the sections of a sheet are exercises if they ask for code", async () => {
  const text = page("# Flock", "Print each sheep.", "# Barn", "Write a test.");
  const files = { "unit/worksheet.md": text, "unit/2_barn.py": CHOOSE };
  expect((await course(files)).paths).toEqual(["unit/2_barn.py", "unit/worksheet.md#flock"]);
});

test("a numbered folder of solutions gives the program that the statement names", async () => {
  const { exercises } = await course({
    "farm.md": sheet("Edit `flock.py`.", "", ["1.1", "1.2"]),
    "solutions/1_1/flock.py": COUNT,
    "solutions/1_1/gate.py": CHOOSE,
  });
  expect(exercises["solutions/1_1/flock.py"]).toMatch(/statement farm.md#.*support .*gate.py/);
});
