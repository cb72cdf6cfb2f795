import { describe, expect, test } from "vitest";
import { notebook, tagFiles } from "../catalogue/folder.ts";

const LOOP =
  "def total(prices):\n    result = 0\n    for price in prices:\n        result += price\n    return result\n";
const STUB = "def total(prices):\n    pass\n";
const PLAIN = "print(1)\n";
const FENCE = "```python\ntotal([])\n```\n";
const tests = (module: string) =>
  `from ${module} import total\n\ndef test_one():\n    assert total([1]) == 1\n`;
const under = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** By path, the title of each exercise and the roles of its other files. */
async function found(files: Record<string, string>, options = {}) {
  const { catalogue, warnings } = await tagFiles(files, options);
  const exercises = catalogue.programs.map(({ path, title, files }) => [
    path,
    [title, ...files.map((file) => `${file.role} ${file.path.split("/").at(-1)}`)].join(", "),
  ]);
  const passedOver = catalogue.passedOver.map(({ path, reason }) => [path, reason]);
  return {
    exercises: Object.fromEntries(exercises),
    passedOver: Object.fromEntries(passedOver),
    warnings,
  };
}

describe("a folder", () => {
  test.each([
    [
      { "README.md": "# The bill\nAdd.", "solution.py": LOOP },
      "solution.py",
      "The bill, statement README.md",
    ],
    [{ "main.py": LOOP }, "main.py", "Corner shop"],
    [
      { "README.md": "# The bill\nAdd.", "SOLUTION.md": FENCE },
      "SOLUTION.md",
      "The bill, statement README.md",
    ],
    [
      { "README.md": "# The bill\nAdd.", "solution.py": LOOP, "solution_short.py": PLAIN },
      "solution.py",
      "The bill, statement README.md, variant solution_short.py",
    ],
    [
      { "README.rst": "The bill\n========\n\nAdd.", "bill.py": LOOP },
      "bill.py",
      "The bill, statement README.rst",
    ],
    [
      { "app.py": STUB, "solution.hide.py": LOOP, "test.py": "" },
      "solution.hide.py",
      "Corner shop, starter app.py, test test.py",
    ],
    [
      {
        ".docs/instructions.md": "# Instructions\nAdd.",
        ".docs/introduction.md": "# Shops",
        ".meta/example.py": LOOP,
        "bill.py": STUB,
        "bill_test.py": tests("bill"),
        "prices.py": "A = 1\n",
      },
      ".meta/example.py",
      "Corner shop, statement introduction.md, statement instructions.md, starter bill.py, test bill_test.py, support prices.py",
    ],
    [
      { "src/bill.py": LOOP, "test/test_bill.py": "import unittest\n" },
      "src/bill.py",
      "Corner shop, test test_bill.py",
    ],
    [
      { "README.md": "Add.", "main.py": "import till\n", "till.py": LOOP },
      "main.py",
      "Corner shop, statement README.md, support till.py",
    ],
    [
      { "starter/bill.py": STUB, "solution/bill.py": LOOP },
      "solution/bill.py",
      "Corner shop, starter bill.py",
    ],
    [
      { "README.md": "# Notes", "enonce.md": "# La note", "exo.py": STUB, "exo_corr.py": LOOP },
      "exo_corr.py",
      "La note, statement enonce.md, starter exo.py",
    ],
    [
      {
        "README.md": "# Bill",
        "hint1.md": "Add.",
        "solution1.py": LOOP,
        "solution2_sum.py": `${LOOP}# Or sum\n`,
      },
      "solution1.py",
      "Bill, statement README.md, statement hint1.md, variant solution2_sum.py",
    ],
    [
      { "de/README.md": "# Rechnung", "en/README.md": `# Bill\n${FENCE}`, "solution.py": LOOP },
      "solution.py",
      "Bill, statement README.md",
    ],
    [
      { "docs/README.md": "# Bill", "src/till/sums.py": LOOP, "src/till/__init__.py": "" },
      "src/till/sums.py",
      "Bill, statement README.md",
    ],
    [
      { "Задание.md": "Сложите.\n### Задача\nВсё.", "main.py": LOOP, "utils.py": STUB },
      "main.py",
      "Corner shop, statement Задание.md, support utils.py",
    ],
    [
      {
        "README.md": "## Problem statement",
        "bill.py": LOOP,
        "check.py": "import bill\nassert bill",
      },
      "bill.py",
      "Corner shop, statement README.md, test check.py",
    ],
    [
      {
        "README.md": "# Bill",
        "exercise.ipynb": notebook(["code", STUB]),
        "solution.ipynb": notebook(["code", LOOP]),
      },
      "solution.ipynb",
      "Bill, statement README.md, starter exercise.ipynb",
    ],
    [
      { "hints.md": "Add.", "question.py": `"""The bill"""\n${STUB}`, "solution.py": LOOP },
      "solution.py",
      "The bill, starter question.py",
    ],
    [
      { "main.py": LOOP, "conftest.py": "import pytest\n", "test_main.py": tests("main") },
      "main.py",
      "Corner shop, test conftest.py, test test_main.py",
    ],
  ])("is one exercise: %j", async (files, solution, expected) => {
    const all = { ...under("corner-shop", files), "other.py": PLAIN };
    expect((await found(all)).exercises).toEqual({
      [`corner-shop/${solution}`]: expected,
      "other.py": "Other",
    });
  });

  test("has the concepts of its solution, and of the modules that this imports", async () => {
    const { programs } = await tagFiles(
      under("shop", { "main.py": "x = 1\nimport till\n", "till.py": LOOP }),
    );
    expect(programs["shop/main.py"].taxa.get("flow/loop/for/elements")).toEqual([[2, 2]]);
  });

  test.each([
    [{ "a.py": PLAIN, "b.py": PLAIN }],
    [{ "solution.py": PLAIN, "a.py": "x = 1\n", "b.py": "y = 2\n" }],
    [{ "solution1.py": PLAIN, "solution2.py": LOOP }],
    [{ "a.py": PLAIN, "b.md": "# B\n```python\nx = 1\n```" }],
    [{ "a.py": PLAIN, "b.ipynb": notebook(["code", "x = 1"]) }],
    [{ "a.py": PLAIN, "more/b.py": "x = 1\n" }],
  ])("under a README keeps independent programs apart: %j", async (files) => {
    const { exercises } = await found(under("week", { ...files, "README.md": "# Week" }));
    expect(Object.keys(exercises)).toEqual(Object.keys(under("week", files)).sort());
  });
});

test.each([
  [
    { "bill.py": STUB, "bill_solution.py": LOOP, "z.py": PLAIN },
    "bill_solution.py",
    "Bill, starter bill.py",
  ],
  [
    { "sheet/bill.py": STUB, "solutions/bill.py": LOOP, "z.py": PLAIN },
    "solutions/bill.py",
    "Bill, starter bill.py",
  ],
  [
    { "bill.py": LOOP, "tests/test_bill.py": tests("bill"), "z.py": PLAIN },
    "bill.py",
    "Bill, test test_bill.py",
  ],
  [
    { "bill.ipynb": notebook(["code", LOOP]), "bill.py": `# %%\n${LOOP}`, "z.py": PLAIN },
    "bill.ipynb",
    "Bill, copy bill.py",
  ],
  [
    {
      "page.md": "# The bill\n{{ IDE('bill') }}",
      "scripts/bill.py": STUB,
      "scripts/bill_corr.py": LOOP,
      "z.py": PLAIN,
    },
    "scripts/bill_corr.py",
    "The bill, statement page.md, starter bill.py",
  ],
  [
    {
      "tasks/bill/README.md": "# The bill",
      "tasks/bill/main.py": STUB,
      "solutions/bill/main.py": LOOP,
      "z.py": PLAIN,
    },
    "solutions/bill/main.py",
    "The bill, statement README.md, starter main.py",
  ],
  [
    { "exercise_3.py": STUB, "solution3.py": LOOP, "z.py": PLAIN },
    "solution3.py",
    "Exercise 3, starter exercise_3.py",
  ],
])("files are grouped by their names: %j", async (files, path, expected) => {
  expect((await found(files)).exercises).toEqual({ [path]: expected, "z.py": "Z" });
});

test.each([
  ["test_tubes.py", "def fill(n):\n    assert n > 0\n    return 2 * n\n", true],
  ["test_leap.py", "def test_leap(year):\n    return year % 4 == 0\n", true],
  ["speed_test.py", '"""Time a typist"""\nprint(60)\n', true],
  ["leap_test.py", "print(int(input()) % 4)\n", true],
  ["leap_test.py", "print(2024 % 4)\n", false],
  ["leap_test.py", '"""Leap years"""\nassert leap(2024)\n', false],
  ["final_test.py", '"""Leap years"""\nprint(4)\n', false],
  ["loops_test.py", "# You have 20 minutes.\nprint(4)\n", false],
  ["test_plots.py", "import plots\nplots.draw()\n", false],
  ["TestLeap.py", "import unittest\n", false],
])("%s is judged by its text %j: listed is %s", async (path, text, isListed) => {
  const { passedOver } = await found({ [path]: text });
  expect(passedOver).toEqual(isListed ? {} : { [path]: "test" });
});

test("a solution that the settings hold back leaves its starter an exercise", async () => {
  const files = { "bill.py": STUB, "bill_solution.py": LOOP, "z.py": PLAIN };
  const { exercises } = await found(files, {
    isWithheld: (path: string) => path.includes("solution"),
  });
  expect(Object.keys(exercises)).toEqual(Object.keys(files));
});

test("what is no exercise is passed over, with its reason", async () => {
  const grader = "def grade(suite):\n    return suite.run()\n";
  const { exercises, passedOver, warnings } = await found({
    "test_scores.py": "marks = [12, 15]\nprint(sum(marks) / 2)\n",
    "self_checked.py": `import unittest\n${LOOP}class TotalTest(unittest.TestCase):\n    def test_one(self): ...\n`,
    "test_all.py": "def test_nothing():\n    assert True\n",
    "conftest.py": "",
    "docs/conf.py": "html_theme = 'plain'\n",
    "book/conf.py": "project = 'Kites'\nauthor = 'A school'\n",
    "build/_downloads/a.py": PLAIN,
    "old.ipynb": '{"cells": [], "metadata": {"kernelspec": {"name": "ir"}}}',
    "make_slides.py": "import nbformat\n",
    "1/grader.py": grader,
    "2/grader.py": grader,
    "site/index.html": "",
    "site/sitemap.xml": "",
    "site/old.py": PLAIN,
    "submitted/ada/a.py": PLAIN,
    "LICENSE.md": "---\ntitle: Terms\n---\n",
    "README.md": "# Course\n```python\nimport this\n```",
    "README.txt": "x = 1",
    "notes.md": "# Notes\nNo code.",
    "Untitled.ipynb": notebook(["code", ""]),
    "stats.ipynb": '{"cells": [], "metadata": {"kernelspec": {"language": "R"}}}',
  });
  expect(Object.keys(exercises)).toEqual(["self_checked.py", "test_scores.py"]);
  expect(passedOver).toEqual({
    "1/grader.py": "copy",
    "2/grader.py": "copy",
    "LICENSE.md": "repository",
    "README.md": "repository",
    "README.txt": "notes",
    "Untitled.ipynb": "blank",
    "conftest.py": "tooling",
    "docs/conf.py": "tooling",
    "book/conf.py": "tooling",
    "build/_downloads/": "generated",
    "old.ipynb": "other language",
    "make_slides.py": "tooling",
    "notes.md": "no code",
    "site/": "generated",
    "stats.ipynb": "other language",
    "submitted/": "submission",
    "test_all.py": "test",
  });
  expect(warnings).toEqual([]);
});

describe("the teacher has the last word", () => {
  const files = under("shop", {
    "README.md": "# Shop",
    "mine.py": LOOP,
    "yours.py": STUB,
    "draft.py": PLAIN,
    "conftest.py": PLAIN,
  });

  test("by roles", async () => {
    const roles = {
      solution: ["mine.py"],
      starter: ["shop/y*.py"],
      ignore: ["draft.py"],
      test: ["nowhere"],
    };
    expect(await found(files, { roles })).toMatchObject({
      exercises: {
        "shop/mine.py": "Shop, statement README.md, starter yours.py, test conftest.py",
      },
      passedOver: { "shop/draft.py": "skipped" },
      warnings: [expect.stringContaining('"nowhere" of the option "roles.test" matches no file')],
    });
  });

  test.each([
    [{}, { "syllabus.yaml": "lessons:\n  - studied: [shop/conftest.py]" }],
    [{ glob: "**/*.py" }, {}],
    [{ roles: { exercise: ["conftest.py"] } }, {}],
    [{ layout: "files" }, {}],
  ])("on a file that looks like tooling: %j %j", async (options, more) => {
    expect((await found({ ...files, ...more }, options)).exercises).toHaveProperty([
      "shop/conftest.py",
    ]);
  });
});

test.each([
  [{ "week_2/ex1.py": PLAIN }, ["Week 2: Ex1"]],
  [{ "a.py": '"""围栏\n\n数一数。"""' }, ["围栏"]],
  [{ "a.py": '"""The `len` of a **word**"""' }, ["The len of a word"]],
  [
    { "a.py": "#!/bin/python\n# Author: A teacher\n\n# Fences\n#\n# Count the posts.\nx = 1" },
    ["Fences"],
  ],
  [
    { "a.py": "# a.py\n\n# Copyright 2020 A school\n# Licensed under the terms below.\n\nx = 1" },
    ["A"],
  ],
  [{ "a.py": "# Write your code here\nx = 1", "b.py": "# print(2)\n\nx = 1" }, ["A", "B"]],
  [{ "w/oak.py": '"""Term 1"""', "w/yew.py": '"""Term 1"""' }, ["Term 1 (Oak)", "Term 1 (Yew)"]],
  [
    { "a.py": '"""\nAuthor: A teacher\n\nFences\n"""', "b.py": '"""Title: Gates"""' },
    ["Fences", "Gates"],
  ],
  [{ "a.md": `---\ntitle: The *big* \`for\`\n---\n${FENCE}` }, ["The big for"]],
  [{ "a.md": `# Contents\n- Fences\n# Fences\n${FENCE}` }, ["Fences"]],
  [{ "a.md": `${"A long notice. ".repeat(30)}\n\n---\n\n## Fences\n${FENCE}` }, ["Fences"]],
  [{ "a.md": `<font size=5><h1>\nFences\n</h1></font>\n${FENCE}` }, ["Fences"]],
  [{ "fences/solution.py": '"""Reference solution."""' }, ["Fences"]],
  [{ "fences.py": '"""\nAuthor: A teacher\n\nTask:\nCount the posts.\n"""' }, ["Fences"]],
  [{ "fences.md": `## Exercise\n${FENCE}` }, ["Fences"]],
])("the titles of %j", async (files, titles) => {
  expect(Object.values((await found(files)).exercises)).toEqual(titles);
});
