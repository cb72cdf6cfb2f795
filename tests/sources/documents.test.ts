import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { textOf } from "../../src/sources/formats/blocks.ts";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import { kindOf } from "../../src/model/file-kinds.ts";
import { HerbariumError } from "../../src/model/problem.ts";
import { readExercises } from "../../src/sources/exercises/read-exercises.ts";
import { notebook, tagFiles } from "../catalogue/folder.ts";

const fence = (code: string, language = "python") => `\`\`\`${language}\n${code}\n\`\`\``;
const text = (...blocks: string[]) => blocks.join("\n\n");

async function exercises(path: string, content: string) {
  const { catalogue } = await tagFiles({ [path]: content });
  return catalogue.programs.map(({ path, title, code }) => [path, title, code]);
}

describe("a sheet", () => {
  test("is split at the outermost headings, and listed for the code outside them", async () => {
    const sheet = text(
      "# Kites",
      fence("a = 1"),
      "## Exercises",
      "### Exercise",
      "#### Question 1",
      fence("b = 2"),
      "### Exercise",
      "Draw one.",
      "## Exercice 3 : le vent",
      fence("c = 0"),
      "## Solution",
      fence("c = 3"),
      "## Summary",
    );
    expect(await exercises("k.md", sheet)).toEqual([
      ["k.md", "Kites", "a = 1\n"],
      ["k.md#exercice-3-le-vent", "Exercice 3 : le vent", "c = 3\n"],
      ["k.md#exercise-1", "Kites: Exercise 1", "b = 2\n"],
      ["k.md#exercise-2", "Kites: Exercise 2", ""],
    ]);
  });

  test("finds a solution by its label or its number, wherever it stands", async () => {
    const myst = text(
      "# Kites",
      "```{exercise} Tail\n:label: tail\nAdd.\n```",
      "```{exercise}\nCut.\n```",
      "````{solution} tail\n" + fence("t = 1", "{code-cell}") + "\n````",
    );
    expect(await exercises("k.md", myst)).toContainEqual(["k.md#tail", "Tail", "t = 1\n"]);
    const plain = text(
      "# Kites",
      "## Task 1",
      "## Task 2",
      "## Solution to task 1",
      fence("t = 1"),
    );
    expect(await exercises("k.md", plain)).toContainEqual([
      "k.md#task-1",
      "Kites: Task 1",
      "t = 1\n",
    ]);
  });

  const [A, B] = [fence("a = 1"), fence("b = 2")];
  test.each([
    ["## Exercise 1", "## Exercise 2", "## Solutions", "### Exercise 1", A, "### Exercise 2", B],
    ["## Exercise 1", "## Exercise 2", "## Solution 1", A, "## Solution 2", B],
    ["## Exercises", "### 1.", "### 2.", "## Answers", "### 1.", A, "### 2.", B],
    ["## Exercise 1", "### Solution", A, "## Exercise 2", "### Solution 1", B],
    ["Words.", "Exercise 1. Add.", A, "More words.", "*Exercise 2*: cut.", B],
    ["## Exercise 1", "## Hint", A, "## Exercise 2", fence("c = 3"), "Cut.", "**Solution:**", B],
    ["> **Exercise 1:** add.", A, "> **Exercise 2:** cut.", B],
    ["::: challenge\nAdd.\n:::", A, "::: challenge\nCut.\n:::", B],
  ])("gives each exercise its code: %s, %s, %s", async (...blocks) => {
    expect(await exercises("k.md", text("# Kites", ...blocks))).toEqual([
      ["k.md#exercise-1", "Kites: Exercise 1", "a = 1\n"],
      ["k.md#exercise-2", "Kites: Exercise 2", "b = 2\n"],
    ]);
  });

  test.each([
    [["## Exercices", "### Le fil", A, "### Le vent", B], "Le fil; Le vent"],
    [["## Exercise One", A, "## Exercise Two", B], "Exercise One; Exercise Two"],
    [[`:::aufgabe\n${A}\n:::`, `:::aufgabe\n${B}\n:::`], "Kites: Aufgabe 1; Kites: Aufgabe 2"],
    [
      ["## Tail", "### Task 1", A, "## Wind", "### Task 1", B],
      "Kites: Task 1 (Tail); Kites: Task 1 (Wind)",
    ],
  ])("titles the sections of %j", async (blocks, titles) => {
    const found = await exercises("k.md", text("# Kites", ...blocks));
    expect(found.map(([, title]) => title).join("; ")).toBe(titles);
  });

  test("without code of its own keeps a page, and its path stands for its sections", async () => {
    const cells = notebook(
      ["code", "# Run this first"],
      ["markdown", "**Question 1.** Add."],
      ["code", "a = 1"],
      ["markdown", "**Question 2.** Cut."],
      ["code", "b = 2"],
    );
    const { catalogue } = await tagFiles({ "k.ipynb": cells });
    expect(catalogue.documents.map(({ path }) => path)).toEqual(["k.ipynb"]);
    expect(catalogue.programs.map(({ aliases }) => aliases)).toEqual([["k.ipynb"], ["k.ipynb"]]);
  });

  test("gives each section the imports that it relies on", async () => {
    const sheet = text(
      "# Kites",
      fence("import os, math as m\nfrom random import choice"),
      "## Task 1",
      "Fly.",
      fence("a = m.sqrt(2)"),
      "## Task 2",
      fence("import math as m\nb = m.pi"),
    );
    expect((await exercises("k.md", sheet)).slice(1).map(([, , code]) => code)).toEqual([
      "import os, math as m\n\na = m.sqrt(2)\n",
      "import math as m\nb = m.pi\n",
    ]);
  });

  test("is one exercise if its title says so", async () => {
    const parts = ["## Question 1", fence("a = 1"), "## Question 2", fence("b = 2")];
    expect(await exercises("k.md", text("# Exercise 3", ...parts))).toEqual([
      ["k.md", "Exercise 3", "a = 1\n\nb = 2\n"],
    ]);
    expect(await exercises("k.md", text("# Assignment 3", ...parts))).toHaveLength(2);
  });

  test("is one program in the layout of files", async () => {
    const sheet = text(
      "---\ntitle: K\n---",
      "## Exercise 1",
      fence("a = 1"),
      "## Exercise 2",
      fence("b = 2"),
    );
    const { paths, programs } = await tagFiles({ "k.md": sheet }, { layout: "files" });
    expect([paths, programs["k.md"].code]).toEqual([["k.md"], "a = 1\n\nb = 2\n"]);
  });
});

test.each([
  [
    "k.qmd",
    text(
      "---\ntitle: Kites\n---",
      fence("#| echo: true\na = 1", "{python}"),
      fence("b <- 2", "{r}"),
    ),
  ],
  [
    "k.py",
    "# ---\n# jupyter:\n#   jupytext: {}\n# ---\n\n# %% [markdown]\n# # Kites\n\n# %%\n%pip install kites\na = 1\n",
  ],
  [
    "k.ipynb",
    JSON.stringify({
      worksheets: [
        {
          cells: [
            { cell_type: "heading", level: 1, source: "Kites" },
            { cell_type: "code", input: "a = 1" },
          ],
        },
      ],
    }),
  ],
  [
    "k.ipynb",
    notebook(
      ["markdown", "[![Run](b.svg)](https://a.example)"],
      ["markdown", "# <b>Kites</b>"],
      ["code", "a = 1"],
      ["code", "SELECT 1", { metadata: { vscode: { languageId: "sql" } } }],
    ),
  ],
  [
    "k.py",
    "# --- \n# jupytext:\n#   format_name: light \n# ---\n\n# # Kites\n\n# +\na = 1\n# - \n\n# Done.\n",
  ],
  ["kites.py", "# %%\na = 1\n# %%\nif\n"],
  ["k.md", text("# Kites", fence(">>> a = 1", "pycon"))],
  ["k.md", text("# Kites", "{% highlight python %}\na = 1\n{% endhighlight %}")],
  [
    "k.qmd",
    text(
      `::: {.content-visible when-profile="en"}\n# Kites\n${fence("a = 1")}\n:::`,
      `::: {.content-visible when-profile="de"}\n# Drachen\n${fence("b = 2")}\n:::`,
    ),
  ],
])("%s is read: %j", async (path, content) => {
  expect(await exercises(path, content)).toEqual([[path, "Kites", "a = 1\n"]]);
});

test.each([
  ["  a = 1\n  b = 2", "a = 1\nb = 2\n"],
  [">>> for n in ns:\n...     print(n)\n1\n>>> n\n1", "for n in ns:\n    print(n)\nn\n"],
  ['"""\n>>> f()\n2\n"""', '"""\n>>> f()\n2\n"""\n'],
  ["cd ..\ncat diary.txt\ncat = 1\nrun (2)", "cat = 1\nrun (2)\n"],
  ["%timeit -n 10 f(x)\nt = %time g()", "f(x)\nt = g()\n"],
  ["t = %timeit -o for n in ns: f(n)\nlen? # its help", "for n in ns: f(n)\n"],
  ["%%writefile kite.py\na = 1", "a = 1\n"],
  ["%%writefile kite.txt\na = 1", ""],
  ["%%turtle\nforward(1)", "forward(1)\n"],
  ["%%riddle\nwho am I?!", ""],
  ["page = await fetch()", "page = fetch()\n"],
])("the cell %j is read as IPython would", async (cell, code) => {
  const { programs, warnings } = await tagFiles({ "k.ipynb": notebook(["code", cell]) });
  expect([programs["k.ipynb"].code, warnings]).toEqual([code, []]);
});

describe("a faulty block", () => {
  test("costs only itself, and is named by the lines of its file", async () => {
    const { programs, warnings } = await tagFiles({
      "k.md": text("# K", fence("a = 1"), fence("if a:\nb = 2"), fence("c = 3")),
    });
    expect(programs["k.md"]).toMatchObject({ code: "a = 1\n\nc = 3\n", fault: undefined });
    expect(warnings).toEqual([expect.stringMatching(/^k\.md:9: .* of line 8\b/)]);
  });

  test.each([
    [
      "k.ipynb",
      notebook(["code", "if"], ["code", "a = 1"]).replace(
        '"source"',
        '"metadata": {"tags": ["raises-exception"]}, "source"',
      ),
    ],
    [
      "k.ipynb",
      notebook(["code", "if", { outputs: [{ output_type: "error" }] }], ["code", "a = 1"]),
    ],
    [
      "k.md",
      text("# K", fence("if"), fence("SyntaxError: invalid syntax", "text"), fence("a = 1")),
    ],
  ])("gives no warning if it is expected: %s %j", async (path, content) => {
    const { programs, warnings } = await tagFiles({ [path]: content });
    expect([programs[path].code, warnings]).toEqual(["a = 1\n", []]);
  });

  test("cannot make a string of the blocks after it", async () => {
    const content = text("# K", fence('s = """'), fence("a = 1"), fence('"""'));
    expect((await exercises("k.md", content))[0][2]).toBe("a = 1\n");
  });

  test("may be valid after the one before", async () => {
    const content = text(
      "# K",
      fence("class Kite:\n    size = 1"),
      fence("    def fly(self): ..."),
      fence("if"),
    );
    expect((await exercises("k.md", content))[0][2]).toContain("def fly");
  });
});

describe("whatever a document holds", async () => {
  const parser = await loadInstalledParser();
  const read = (path: string, text: string) =>
    readExercises(
      { path, text, kind: kindOf(path)!, layout: "auto", members: [] },
      (code) => parser.parse(code).fault,
    );

  const MARKUP = [
    "",
    "# Title",
    "## Exercise",
    "## Exercise 2",
    "### Solution",
    "**Q1**",
    "```python",
    "```",
    "````{exercise}",
    "````",
    "::: challenge",
    "::: solution",
    ":::",
    '!!! question "A"',
    "<details>",
    "</details>",
    "### BEGIN SOLUTION",
    "### END SOLUTION",
    "# HIDDEN",
    "# %%",
    "# %% [markdown]",
    "%%time",
    "## Exercises",
    "<a-box>",
    "</a-box>",
    "if",
    "    (",
    "- item",
  ];
  /** Each word stands once, so that it can be followed. */
  const lines = fc
    .array(fc.option(fc.constantFrom(...MARKUP), { freq: 3 }), { maxLength: 30 })
    .map((all) => all.map((line, rank) => line ?? `word${rank}x = 1`));
  const types = fc.infiniteStream(fc.constantFrom("code", "markdown", "raw"));
  const files = fc.oneof(
    lines.map((all) => ["a.md", all.join("\n\n")]),
    lines.map((all) => ["a.py", ["# %% [markdown]", ...all].join("\n")]),
    fc
      .tuple(lines, types)
      .map(([all, stream]) => [
        "a.ipynb",
        notebook(
          ...all.flatMap((_, i) =>
            i % 4
              ? []
              : [[stream.next().value, all.slice(i, i + 4).join("\n")] as [string, string]],
          ),
        ),
      ]),
  );

  test("each block is on its page, shown or marked as hidden, and each line of code is traced to the file", async () => {
    await fc.assert(
      fc.asyncProperty(files, async ([path, content]) => {
        const found = await read(path, content);
        if (found === "blank") return void expect(content).not.toMatch(/word/);
        const [whole, ...sections] = found;
        const page = [
          whole.title,
          ...whole.blocks.flatMap((it) => [textOf(it), ...it.within.map(({ title }) => title)]),
        ].join("\n");
        for (const word of content.match(/word\d+x/g) ?? []) expect(page).toContain(word);
        const written = content.split("\n");
        for (const { lines } of [whole, ...sections]) {
          for (const { text, line } of lines)
            expect(written[line - 1]).toContain(/word\d+x/.exec(text)?.[0] ?? "");
        }
        expect(new Set(found.map((it) => it.path)).size).toBe(found.length);
      }),
      { seed: 10, numRuns: 600 },
    );
  });

  test("no reader crashes", async () => {
    const junk = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.json(),
      fc.jsonValue().map((cell) =>
        JSON.stringify({
          cells: [{ cell_type: "code", source: "a", metadata: cell, outputs: cell }],
        }),
      ),
    );
    await fc.assert(
      fc.asyncProperty(fc.constantFrom("a.md", "a.py", "a.ipynb"), junk, async (path, content) => {
        const outcome = await read(
          path,
          path === "a.py" ? `# %% [markdown]\n${content}` : content,
        ).catch((error) => error);
        expect(outcome instanceof Error && !(outcome instanceof HerbariumError)).toBe(false);
      }),
      { seed: 11, numRuns: 400 },
    );
  });
});
