import { describe, expect, test } from "vitest";
import { isStub } from "../../src/sources/conventions/guesses/unsolved.ts";
import { notebook } from "../catalogue/folder.ts";
import { CHOOSE, COUNT, course, fence, page } from "./course.ts";

test.each([
  "def feed(hens):\n    pass\n",
  'def feed(hens):\n    """Feeds them."""\n\nprint(feed(3))\n',
  "class Hen:\n    def lay(self):\n        raise NotImplementedError\n",
  "def a():\n    return 1\n\ndef b():\n    # TODO\n    pass\n",
  "def odd(n):\n    return n % 2\n\ndef top(ns):\n    pass\n\nassert top([1, 2]) == 2\n",
  'if __name__ == "__main__":\n    pass\n',
  "hens = 3\n# Écrivez votre code ici\n",
  "for hen in hens:\n    # your code here\nprint(eggs)\n",
  "eggs = ___ * 2\n",
  "def feed(hens):\n    return -1\n\nif __name__ == '__main__':\n    for n in (1, 2):\n        feed(n)\n",
  "eggs = None  # your code here\nprint(eggs)\n",
])("is a stub: %j", (code) => expect(isStub(code)).toBe(true));

test.each([
  "# Write your code here\nprint(input())\n",
  `${COUNT}# TODO: count the lambs too\n`,
  `${COUNT}# Do not change the code below\n`,
  "def rest():\n    pass\n\nfor day in week:\n    rest()\n",
  'print("_____")\nprint("pass")\n',
  "class Animal(ABC):\n    @abstractmethod\n    def cry(self):\n        pass\n",
  "def ignore():\n    pass\n\ndef twice(x):\n    return 2 * x\n",
  "def five():\n    return 5\n",
  "def crates(eggs):\n    return 2\n",
  `${"print(1)\n".repeat(20)}# Your code here\n`,
  "class Empty(Exception):\n    pass\n",
])("is no stub: %j", (code) => expect(isStub(code)).toBe(false));

describe("an exercise without a solution", () => {
  test.each([
    '"""Hens\n\nWrite `feed`."""\ndef feed(hens):\n    pass\n',
    '"""Hens"""\ndef feed(hens):\n    pass  # TODO\n\nfor test_case in CASES:\n    feed(test_case)\n',
    '"""Hens\n\nPrint each hen."""\nhens = ["Ada", "Bea"]\n',
  ])("starts from its script: %j", async (text) => {
    const { programs } = await course({ "a.py": text });
    expect(programs["a.py"]).toMatchObject({ title: "Hens", hasCode: false, starter: text });
  });

  test("is still held back by a hint in its stub", async () => {
    const { programs } = await course({
      "a.py": "# herbarium: meta/publish/never\ndef f():\n    pass\n",
    });
    expect(programs["a.py"].publication).toBe("never");
  });

  test("has its stub as its solution if the settings say so, or if each file is an exercise", async () => {
    const files = { "a.py": "def feed(hens):\n    pass\n" };
    for (const options of [{ roles: { solution: ["a.py"] } }, { layout: "files" as const }])
      expect((await course(files, options)).programs["a.py"].hasCode).toBe(true);
  });

  test.each([
    ["Write `feed(hens)`.", fence("print(feed(3))"), undefined],
    ["Fix the loop.", fence(COUNT), COUNT],
    [fence("hens = [1, 2]"), "Print each hen.", "hens = [1, 2]\n"],
    [`What does it print?\n\n${fence(COUNT)}`, "### Solution\n\nThree lines.", undefined],
  ])("may show code: %j", async (first, second, starter) => {
    const sheet = page("# Farm", "## Exercise 1", first, second, "## Exercise 2", fence(CHOOSE));
    const { programs } = await course({ "a.md": sheet });
    expect(programs["a.md#exercise-1"]).toMatchObject({ hasCode: false, starter });
    expect(programs["a.md#exercise-2"].code).toBe(CHOOSE);
  });

  test("takes no concept from the checks beside its stub", async () => {
    const cells = notebook(
      ["markdown", "# Hens\n\nWrite `feed`."],
      ["code", "def feed(hens):\n    ..."],
      ["code", "assert feed(1) == 2"],
    );
    const { programs } = await course({ "a.ipynb": cells });
    expect(programs["a.ipynb"].hasCode).toBe(false);
    expect(programs["a.ipynb"].starter).toContain("assert feed(1) == 2");
  });

  test("is listed from a sheet with no code, or from a README among exercises", async () => {
    const { paths, passedOver } = await course({
      "sheet.md": page("# Farm", "## Exercise 1", "Write a loop.", "## Exercise 2", "Print it."),
      "dates.md": page("# Dates", "## Assignment 1", "Monday.", "## Assignment 2", "Friday."),
      "exams/a/README.md": "# A",
      "exams/a/main.py": COUNT,
      "exams/b/README.md": "# B",
      "exams/b/main.py": CHOOSE,
      "exams/c/README.md": "# C",
    });
    expect(paths.slice(2)).toEqual([
      "exams/c/README.md",
      "sheet.md#exercise-1",
      "sheet.md#exercise-2",
    ]);
    expect(passedOver).toEqual({ "dates.md": "no code" });
  });

  test("is not solved by the lines that every exam hands out", async () => {
    const handout = (name: string) =>
      `# Write your solution here\nprint(open("${name}.txt").read())\n`;
    const files = Object.fromEntries([..."abcde"].map((it) => [`${it}/main.py`, handout(it)]));
    const { catalogue } = await course({
      ...files,
      "f/main.py": `# Write your solution here\n${COUNT}`,
    });
    expect(catalogue.programs.filter(({ hasCode }) => hasCode)).toMatchObject([
      { path: "f/main.py" },
    ]);
  });
});

test("a document that leads up to one task is listed once", async () => {
  const text = page("# Hens", fence("hens = 3"), ":::task\nWrite `feed(hens)`.\n:::");
  const { programs, paths } = await course({ "a.md": text });
  expect(paths).toEqual(["a.md"]);
  expect(programs["a.md"]).toMatchObject({ hasCode: false, aliases: ["a.md#task-1"] });
});

test("graders, generators, copies, libraries and a site's pages are no exercises", async () => {
  const { paths, passedOver } = await course({
    "a.py": COUNT,
    "b.py": CHOOSE,
    "grader.py": "import subprocess\nsubprocess.run(['python', 'a.py'])\n",
    "gen_tests.py": "open('1.in', 'w').write('3')\n",
    "build/a.py": COUNT,
    "build/b.py": CHOOSE,
    "six/__init__.py": "",
    "six/LICENSE": "",
    "six/moves.py": COUNT,
    "site/mkdocs.yml": "",
    "site/rooms.md": "---\ntitle: Rooms\n---\nWe meet upstairs.",
  });
  expect(paths).toEqual(["a.py", "b.py"]);
  expect(passedOver).toEqual({
    "build/": "generated",
    "gen_tests.py": "tooling",
    "grader.py": "tooling",
    "site/rooms.md": "site page",
    "six/": "tooling",
  });
});

test("one stray script does not break up a folder", async () => {
  const files = { "hens/README.md": "# Feed", "hens/main.py": COUNT, "hens/plot.py": CHOOSE };
  expect((await course(files)).exercises["hens/main.py"]).toBe("Feed, statement hens/README.md");
});

test("a page about the exercises of a course is no sheet", async () => {
  const readme = page(
    ...["# Python exercises", "## Installation", "Clone this."],
    ...["## Your work", "Write a program for each folder.", "## Contributors", "Many."],
  );
  expect((await course({ "README.md": readme, "a.py": COUNT })).paths).toEqual(["a.py"]);
});
