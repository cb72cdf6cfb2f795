import { describe, expect, test } from "vitest";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import { folder, notebook } from "../catalogue/folder.ts";
import { gate } from "../conventions/gate.ts";

const ANSWER = { metadata: { nbgrader: { solution: true } } };
const MARKED =
  "def f(n):\n    ### BEGIN SOLUTION\n    while hush_solution: n -= 1\n    ### END SOLUTION\n";
const CHECKS = "assert f(1)\n### BEGIN HIDDEN TESTS\nassert hush_test\n### END HIDDEN TESTS\n";
const WHILE = "while hush_solution: pass\n";

describe("what the author hid", () => {
  const cases = [
    [{ "a.md": `# A\n\`\`\`python nbgrader={"solution": true}\n${WHILE}\`\`\`` }, "...\n"],
    [
      {
        "a.md": [
          '# A\n+++ {"tags": ["remove-cell"]}\nIt is hush_test.',
          `\`\`\`{code-cell}\n---\nnbgrader:\n  solution: true\n---\n${WHILE}\`\`\``,
        ].join("\n"),
      },
      "...\n",
    ],
    [
      {
        "a.py": [
          "code",
          "f = ...",
          "corr",
          WHILE,
          "tests",
          "assert f",
          "secrets",
          "assert hush_test",
        ]
          .map((text, i) => (i % 2 ? text.trim() : `# --- PYODIDE:${text} --- #`))
          .join("\n"),
      },
      "f = ...\nassert f\n",
    ],
    [{ "a.py": MARKED + CHECKS }, "def f(n):\n    ...\nassert f(1)\n"],
    [
      {
        "a.ipynb": notebook(
          ["code", MARKED, ANSWER],
          ["code", CHECKS, { outputs: [{ name: "stdout", text: "hush_test" }] }],
        ),
      },
      "def f(n):\n    ...\n\nassert f(1)\n",
    ],
    [
      {
        "a.ipynb": notebook(["code", WHILE, ANSWER], ["markdown", "It is hush_solution.", ANSWER]),
      },
      "...\n",
    ],
    [
      {
        "a.ipynb": notebook(
          ["raw", "# BEGIN SOLUTION"],
          ["code", `x = hush_solution # SOLUTION\n${WHILE.trim()} # SOLUTION NO PROMPT`],
          ["raw", "# END SOLUTION"],
          ["code", "# HIDDEN\nhush_test"],
        ),
      },
      "x = ...\n\n",
    ],
    [
      {
        "a/app.py": "x = 1\n",
        "a/solution.hide.py": `"""hush_solution"""\n${WHILE}`,
        "a/tests/test_hidden.py": "assert hush_test",
      },
      "x = 1\n",
    ],
    [{ "a/a.py": "x = 1\n", "a/.meta/example.py": WHILE, "a/a_test.py": CHECKS }, "x = 1\n"],
  ] as const;

  test.each(cases)(
    "stays hidden, gives its concepts, and leaves a starter: %j",
    async (files, starter) => {
      const { pages, text, warnings } = await gate(files);
      expect(text).not.toContain("hush");
      expect(pages).toMatchObject([{ publication: "statement", code: "", starter }]);
      expect([...pages[0].taxa.keys()].join()).toContain("flow/loop/while");
      expect(warnings).toEqual([]);
    },
  );

  test.each(cases)("is published on request, but for its tests: %j", async (files) => {
    const { pages, text } = await gate(files, { publishSolutions: true });
    expect(pages[0].code).toContain("while hush_solution");
    expect(text).not.toContain("hush_test");
  });

  test.each([
    [{ "a.py": '# %% tags=["remove-cell"]\nhush()\n\n# %%\nx = 1\n' }],
    [
      {
        "a.md":
          "# A\n\n```python\nx = 1\n```\n\n:::: instructor\n::: challenge\n## hush\nAsk.\n:::\n::::",
      },
    ],
  ])("leaves no trace, not even a title: %j", async (files) => {
    const { text, pages } = await gate(files);
    expect(text).not.toContain("hush");
    expect(pages).toHaveLength(1);
  });

  test("goes on to the end of the file if its marker is never closed", async () => {
    const { text, warnings } = await gate({
      "a.ipynb": notebook(
        ["code", "x = 1\n# BEGIN SOLUTION"],
        ["markdown", "hush"],
        ["code", "hush()"],
      ),
    });
    expect(text).not.toContain("hush");
    expect(warnings).toEqual([expect.stringContaining("this solution never ends")]);
  });

  test.each([
    ["### BEGIN SOLUTON\nhush()\n### END SOLUTION", "never begins"],
    ["# BEGIN SOLUTION\n# BEGIN SOLUTION\nf()\n# END SOLUTION\nhush()", "never ends"],
  ])("stays hidden if its markers do not pair: %j", async (code, warning) => {
    const { text, warnings } = await gate({
      "a.py": code,
      "b.ipynb": notebook(["code", "given = 1"], ["code", code]),
    });
    expect(text).not.toContain("hush");
    expect(text).toContain("given = 1");
    expect(warnings).toEqual(Array(2).fill(expect.stringContaining(warning)));
  });

  test("in a removed cell costs the lesson neither its other code nor its line numbers", async () => {
    const { pages, text } = await gate({
      "a.ipynb": notebook(
        ["code", "import hush", { metadata: { tags: ["remove-cell"] } }],
        ["code", "if x: pass"],
      ),
    });
    expect(text).not.toContain("hush");
    expect(pages).toMatchObject([{ publication: "all", code: "\n\nif x: pass\n" }]);
    expect(pages[0].highlights[0]).toEqual([2, 4, "keyword"]);
  });
});

describe("at the statement level", () => {
  const CODE = "print(hush(1, 2))\n";
  const said = (body: string) =>
    `---\ntitle: A\npublish: statement\n---\nAdd up.\n\n\`\`\`text\nTotal: 3\n\`\`\`\n\n${body}`;

  test.each([
    [
      {
        "a.md": said(`<details>\n<summary>See</summary>\n\`\`\`python\n${CODE}\`\`\`\n</details>`),
      },
    ],
    [
      {
        "a.md": said(
          "```py3\nhush = 1\n```\n\n```\nhush(2)\n```\n\n```text\nprint(hush)\n```\n\n    for hush in x:\n        pass",
        ),
      },
    ],
    [
      {
        "a.md": said("??? note\n\n    ```python\n    hush()\n    ```\n\n## Solution\n\nUse hush."),
        "a.py": CODE,
      },
    ],
    [{ "a.md": said(`\`\`\`\n${CODE}\`\`\`\n\nOr else \`print(hush(1,2))\`.`), "a.py": CODE }],
    [
      {
        "a/README.md": said(""),
        "a/solution.py": CODE,
        "a/solution2.py": "hush()",
        "a/main.py": "import solution\nhush()",
      },
    ],
    [{ "a.md": said("<details><summary>Peek</summary>\n\nIt is `hush()`.\n\n</details>") }],
    [{ "a.md": said("Be brief.\n\n**Solution:** call `hush`\ntwice.") }],
    [{ "a.md": said("").replace("title: A", `title: ${CODE}`), "a.py": CODE }],
    [{ "a.md": said("```\nhush(1, 2)\n```"), "a.py": "hush(1, 2)\n" }],
    [
      {
        "a.md": said(
          `## Exercise 1\n\n\`\`\`python\n${CODE}\`\`\`\n\n## Exercise 2\n\n\`\`\`python\nhush()\n\`\`\``,
        ),
      },
    ],
  ])("no solution is left, and the sample is: %j", async (files) => {
    const { text } = await gate(files);
    expect(text).not.toContain("hush");
    expect(text).toContain("Total: 3");
  });

  test("the names and the data that a statement gives stay", async () => {
    const given = "def mean_depth(soundings):\n";
    const data = "soundings = [12.5, 14.0, 9.25]\n";
    const { text } = await gate({
      "a.md": said(`\`\`\`python\n${data}${given}\`\`\``),
      "a.py": `${data}${given}    return hush\n`,
    });
    expect(text).toContain(data.trim());
    expect(text).toContain(given.trim());
  });
});

test.each(["exam/README.md", "exam/starter.py", "exam/solution.py", "exam"])(
  "the pattern %s holds back a whole folder",
  async (pattern) => {
    const files = {
      "exam/README.md": "# A",
      "exam/starter.py": "",
      "exam/solution.py": "x = 1",
      "b.py": "x = 2",
    };
    expect((await gate(files, { never: [pattern] })).pages.map(({ path }) => path)).toEqual([
      "b.py",
    ]);
  },
);

test("the name of a withheld file is masked, whatever its extension", async () => {
  const space = folder({ "final.pyw": "x = 1", "a.pyw": "# See final.pyw\n" });
  const { catalogue } = await space.tag({ glob: "*.pyw" });
  const { programs } = publish(
    catalogue,
    { publish: { never: ["final.pyw"], statement: [] }, publishSolutions: false },
    () => undefined,
  );
  expect(programs.map(({ code }) => code)).toEqual(["# See •••••••••\n"]);
});

test.each([
  ["given = 3\n# your code here\nraise NotImplementedError", { checksum: "0" }],
  ["def given():\n    # YOUR CODE HERE\n    pass", {}],
  ["given = 3\n...", { tags: ["otter_answer_cell"] }],
])("the students' copy of an answer cell is shown: %j", async (cell, more) => {
  const metadata = { ...ANSWER.metadata, ...more };
  const { pages } = await gate({ "a.ipynb": notebook(["code", cell, { metadata }]) });
  expect(pages[0].starter ?? pages[0].code).toBe(`${cell}\n`);
});

test.each([
  ["# YOUR CODE HERE\nhush = 3", {}],
  ["hush = 3\n# YOUR CODE HERE", {}],
  ['print("Wait...", hush)', { tags: ["otter_answer_cell"] }],
])("an answer that only looks like that copy is hidden: %j", async (cell, more) => {
  const metadata = { ...ANSWER.metadata, ...more };
  const { text } = await gate({ "a.ipynb": notebook(["code", cell, { metadata }]) });
  expect(text).not.toContain("hush");
});

test.each([
  [{ "exam/a.md": "# Hush\n{{ IDE('a') }}", "scripts/a.py": "x = 1\n" }],
  [{ "exam/a/README.md": "# Hush", "exam/a/main.py": "pass\n", "solutions/a/main.py": "x = 1\n" }],
])("a README holds back a statement whose solution lies elsewhere: %j", async (files) => {
  const { catalogue, pages } = await gate({
    ...files,
    "exam/README.md": "---\npublish: never\n---",
  });
  expect([catalogue.programs.map(({ title }) => title), pages]).toEqual([["Hush"], []]);
});
