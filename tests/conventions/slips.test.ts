import { describe, expect, test } from "vitest";
import { notebook } from "../catalogue/folder.ts";
import { gate } from "./gate.ts";

const NEVER = "# herbarium: meta/publish/never\n";
const WORK = "def f(marks):\n    return sum(mark * hush(2) for mark in marks)\n";
const TASK = { "a/README.md": "---\npublish: statement\n---\n# A", "a/solution.py": WORK };

test.each([
  ["SOLUTION BEGIN", "SOLUTION END"],
  ["--- Solution starts here ---", "--- Solution ends here ---"],
  ["DEBUT SOLUTION", "FIN SOLUTION"],
  ["Début du corrigé", "Fin du corrigé"],
  ["LÖSUNG ANFANG", "LÖSUNG ENDE"],
  ["INICIO DE LA SOLUCIÓN", "FIN DE LA SOLUCIÓN"],
  ["<solution>", "</solution>"],
  ["HIDDEN TESTS BEGIN", "HIDDEN TESTS END"],
  ["DEBUT TESTS CACHES", "FIN TESTS CACHES"],
  ["DEBUT PROF", "FIN PROF"],
  ["begin instructor notes", "end instructor notes"],
])("the markers %j and %j hide what lies between them", async (begin, end) => {
  const { text, warnings } = await gate({ "a.py": `# ${begin}\nhush()\n# ${end}\ngiven()\n` });
  expect([text.includes("hush"), text.includes("given()"), warnings]).toEqual([false, true, []]);
});

test.each([
  "# Start with the solution above",
  "# Your solution starts here",
  "# the end",
  "# end of Teacher",
  "# Start plugin",
  "# SEED",
  "#\nprint('# SOLUTION #')",
])("the comment %j is no marker", async (comment) => {
  const { pages } = await gate({ "a.py": `x = 1\n${comment}\ny = 2\n` });
  expect(pages[0].code).toBe(`x = 1\n${comment}\ny = 2\n`);
});

describe("an instruction holds", () => {
  test.each([
    [{ "a.md": "---\ntitle: A\ndraft: true\n---\nhush" }],
    [{ "a.md": "---\nBrouillon: yes\n---\n", "a.py": "hush()" }],
    [{ "a/README.md": "---\ndraft: true\n---\n", "a/b/c.py": "hush()", "a/d.py": "hush()" }],
    [{ "a.mdx": "---\npublish: never\n---\n", "a.py": "hush()" }],
    [{ "a/README.mdx": "---\npublish: never\n---\n", "a/b.py": "hush()" }],
    [
      {
        "a.ipynb": notebook(["raw", "---\ndraft: true\n---"], ["code", "pass"]),
        "a_solution.ipynb": notebook(["code", "hush()"]),
      },
    ],
    [{ "a.tex": "% publish: never\n", "a.py": "hush()" }],
    [{ "a.py": "hush()", "test_a.py": `${NEVER}import a\n` }],
  ])("in %j", async (files) => {
    expect((await gate({ ...files, "open.py": "x = 1" })).paths).toEqual(["open.py"]);
  });

  test("but not in a draft that is switched off", async () => {
    expect((await gate({ "a.md": "---\ntitle: A\ndraft: false\n---\n" })).paths).toEqual(["a.md"]);
  });
});

describe("an answer key", () => {
  test.each([
    "exams/final_key.py",
    "exams/FinalAnswers.py",
    "exams/final-with-answers.py",
    "exams/final_solution2.py",
    "exams/corrigé final.py",
    "exams/final-Copy1.py",
    "exams/answer_key.py",
    "exams/keys/final.py",
    "solutions/final.py",
    "exams_solutions/final.py",
  ])("goes with its exam: %s", async (key) => {
    const files = { "exams/final.py": "pass", "exams/final_tips.py": "x = 1", [key]: "hush()" };
    const { text, paths } = await gate(files, { never: ["exams/final.py"] });
    expect([text.includes("hush"), paths]).toEqual([false, ["exams/final_tips.py"]]);
  });

  test("is reported, and can be allowed", async () => {
    const files = { "sort.py": `${NEVER}x = 1`, "sort_key.py": "y = 1" };
    expect((await gate(files)).warnings).toEqual([expect.stringContaining("named after sort.py")]);
    expect(await gate(files, { allow: ["sort_key.py"] })).toMatchObject({
      paths: ["sort_key.py"],
      warnings: [],
    });
  });

  test("does not take its exercise with it", async () => {
    const files = { "a.py": "x = 1", "a_key.py": "hush()" };
    expect((await gate(files, { never: ["*_key.py"] })).paths).toEqual(["a.py"]);
  });

  test("loses its written answers where only the statement is published", async () => {
    const cells = (...more: string[]) =>
      notebook(
        ["markdown", "# A\n\nWhy?"],
        ...more.map((it): [string, string] => ["markdown", it]),
        ["code", "pass"],
      );
    const files = { "a.ipynb": cells(), "a_solutions.ipynb": cells("As hush.") };
    const { text } = await gate(files, { statement: ["a.ipynb"] });
    expect([text.includes("hush"), text.includes("Why?")]).toEqual([false, true]);
  });
});

describe("a file that repeats a solution which is held back", () => {
  test.each([
    ["a/starter.py", WORK],
    ["a/starter.py", `def f(marks):\n    pass\n${WORK.replace(/^/gm, "# ")}`],
    ["a/test_a.py", `import solution\n${WORK.replace("def f", "def model")}def test_f(): ...`],
    ["a/test_a.py", "def test_f():\n    assert f(xs) == sum(x * hush(2) for x in xs)"],
  ])("goes too, with a warning: %s %j", async (path, code) => {
    const { text, warnings } = await gate({ ...TASK, [path]: code });
    expect(text).not.toContain("hush");
    expect(warnings).toEqual([expect.stringContaining(`${path}: this file has the solution`)]);
  });

  test("is not a starter with one line to mend, nor a test of the code that is given", async () => {
    const starter = `${WORK}def g(n):\n    return n - 1\n`;
    const { pages, warnings } = await gate({
      ...TASK,
      "a/solution.py": starter.replace("-", "+"),
      "a/starter.py": starter,
      "a/test_a.py": `import solution\n${WORK}def test_g(): ...`,
    });
    expect([pages[0].starter, pages[0].files.length, warnings]).toEqual([starter, 2, []]);
  });
});

describe("what only something hidden uses", () => {
  const tested = (main: string) => ({
    "a/README.md": "# A",
    "a/main.py": main,
    "a/test_hidden.py": "import main, cases\ndef test_a(): ...",
    "a/cases.py": "import more",
    "a/more.py": "hush = 1",
  });

  test.each([
    [tested("x = 1")],
    [{ "exam.py": `${NEVER}import lib`, "lib.py": "import more", "more.py": "hush = 1" }],
  ])("is hidden: %j", async (files) => {
    expect((await gate(files)).text).not.toContain("hush");
  });

  test.each([
    [tested("import cases")],
    [{ "exam.py": `${NEVER}import lib`, "lib.py": "hush = 1", "open.py": "import lib" }],
    [{ "exam.py": `${NEVER}import lib`, "lib.py": '"""Lib\n\nWrite it."""\nhush = 1' }],
  ])("is not what students use too: %j", async (files) => {
    expect((await gate(files)).text).toContain("hush");
  });

  test("may be data", async () => {
    const { site } = await gate({
      "exam/a.py": `${NEVER}open("answers.csv"), open("tides.csv")`,
      "open.py": "x = 1",
    });
    const paths = ["exam/data/a.csv", "answers.csv", "tides.csv", "data/a.csv"];
    expect(paths.filter(site.isWithheld)).toEqual(["exam/data/a.csv", "answers.csv"]);
  });
});

test.each([
  ["secret-santa/test_santa.py", true],
  ["secret-santa/test_secret_santa.py", true],
  ["secret-santa/test_secret_santa_hidden.py", false],
  ["secret-santa/tests/private/unit/test_santa.py", false],
])("the name of %s keeps it published: %s", async (path, isShown) => {
  const { text } = await gate({
    "secret-santa/README.md": "# A",
    "secret-santa/main.py": "x = 1",
    [path]: "import main\ndef test_draw(): assert main",
  });
  expect(text.includes("test_draw")).toBe(isShown);
});

describe("a statement whose solution is held back", () => {
  const SOLUTION =
    "def area(r):\n    disc = pi * r ** 2 / 4\n    return round(disc, len(digits))\nprint(area(1000))\n";
  const said = (body: string, allow: string[] = []) =>
    gate({ "a.md": `# A\n\n${body}`, "a.py": SOLUTION }, { statement: ["a.py"], allow });

  test("keeps its examples and its formulas", async () => {
    const { text, warnings } = await said(
      "Use `disc = pi * r ** 2 / 4`.\n\n    >>> print(area(1000))",
    );
    expect(text).toMatch(/disc = pi.*print\(area/);
    expect(warnings).toEqual([]);
  });

  test("loses any other line with a warning, unless that is allowed", async () => {
    const body = "End with `return round(disc, len(digits))`.";
    const { text, warnings } = await said(body);
    expect(text).not.toContain("digits");
    expect(warnings).toEqual([expect.stringMatching(/^a.py:3: the statement repeats/)]);
    expect((await said(body, ["a.py:3"])).text).toContain("digits");
  });
});
