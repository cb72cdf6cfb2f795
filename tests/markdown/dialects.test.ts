import { describe, expect, test } from "vitest";
import { readBlocks } from "../../src/sources/formats/markdown/read-blocks.ts";
import { textOf } from "../../src/sources/formats/blocks.ts";
import { outline } from "./outline.ts";

const CODE = ["```python", "pass", "```"];
const indent = (...lines: string[]) => lines.map((it) => `    ${it}`);

describe("MyST", () => {
  test("an exercise and its solution share a label, between gates or not", () => {
    const text = [
      ...[":::{exercise} Ponds", ":label: ponds", "Count them.", ":::"],
      ...["```{solution-start} ponds", "```", ...CODE, "```{solution-end}", "```", "Next."],
    ].join("\n");
    expect(readBlocks(text).map(({ within }) => within)).toMatchObject([
      [{ role: "exercise", title: "Ponds", label: "ponds", isFolded: false }],
      [{ role: "solution", label: "ponds", isFolded: true }],
      [],
    ]);
  });

  test("what serves the book is left out", () => {
    expect(
      outline("(ponds)=", "```{index} single: Pond", "```", "% draft", "+++", "Ponds."),
    ).toEqual(["Ponds."]);
    expect(outline("% is the remainder.")).toEqual(["% is the remainder."]);
  });

  test.each([
    [
      ["```{figure} a b.png", ":alt: A pond", "Calm.", "```"],
      ["![A pond](<a b.png>)", "Calm."],
    ],
    [["```{math}", ":label: sum", "a + b", "```"], ["$$\na + b\n$$"]],
    [["```{note} Mind the frogs.", "```"], ["callout > Mind the frogs."]],
    [["````{dropdown} Answer", ...CODE, "````"], ["solution(Answer) > [python] pass"]],
    [["::::{tab-set}", ":::{tab-item} Mac", "Yes.", ":::", "::::"], ["tab(Mac) > Yes."]],
    [[":::{solution} ponds", ":hidden:", "Nine.", ":::"], ["hidden > solution > Nine."]],
  ])("%j", (lines, expected) => {
    expect(outline(...lines)).toEqual(expected);
  });
});

describe("fenced divs", () => {
  test("nest, and take their first heading as a title", () => {
    expect(
      outline(":::::: challenge", "", "## Ponds", "Count.", "::: solution", ...CODE, ":::", "::::"),
    ).toEqual(["exercise(Ponds) > Count.", "exercise(Ponds) > solution > [python] pass"]);
  });

  test.each([
    ["div{.wide}", "Text"],
    ["center", "Text"],
    ["note{.wide}", "callout > Text"],
    ["{#exr-ponds}", "exercise > Text"],
    [
      '{.callout-tip collapse="true" title="One way (solution)"}',
      "solution(One way (solution)) > Text",
    ],
    ['{.column width="50%"}', "Text"],
    ["questions", "callout > Text"],
    ["instructor", "hidden > callout > Text"],
    ['{.content-visible when-profile="marking"}', "hidden > Text"],
    ['{.content-hidden when-profile="students"}', "hidden > Text"],
    ['{.content-hidden when-format="pdf"}', "Text"],
    ['{.content-visible when-format="html"}', "Text"],
  ])("::: %s", (opening, expected) => {
    expect(outline(`::: ${opening}`, "Text", ":::", "After")).toEqual([expected, "After"]);
  });

  test("the headings of a tabset are its tabs", () => {
    expect(outline("::: {.panel-tabset}", "## Mac", "### A", "## Solution", "B", ":::")).toEqual([
      "tab(Mac) > ### A",
      "solution(Solution) > B",
    ]);
  });

  test("a cell of Quarto's may be a solution by itself", () => {
    expect(outline("```{python}", "#| solution: true", "pass", "```")).toEqual([
      "solution > [python] pass",
    ]);
  });
});

describe("MkDocs", () => {
  test("admonitions and tabs nest by indentation", () => {
    const tabs = ['=== "Énoncé"', "    Comptez.", '=== "Corrigé"', ...indent(...CODE)];
    expect(outline('!!! example "Exercice 2"', ...indent(...tabs), "Fin.")).toEqual([
      "exercise(Exercice 2) > tab(Énoncé) > Comptez.",
      "exercise(Exercice 2) > solution(Corrigé) > [python] pass",
      "Fin.",
    ]);
  });

  test.each([
    ["!!! tip", false],
    ["???+ tip", false],
    ["??? tip", true],
  ])("%s is folded: %s", (opening, isFolded) => {
    expect(readBlocks(`${opening}\n\tText`)[0]?.within).toMatchObject([{ name: "tip", isFolded }]);
  });

  test("an exclamation is no admonition", () => {
    expect(outline("!!! Save first", "Then run.")).toEqual(["!!! Save first\nThen run."]);
    expect(outline("/// details | Hint", "Loop.", "///")).toEqual(["hint(Hint) > Loop."]);
  });

  test("macros number exercises, and may switch a text off", () => {
    const answer = (flag: string) => [
      "{{",
      `answer(${flag},`,
      '"""',
      'Say \\"hi\\".',
      '"""',
      ")",
      "}}",
    ];
    expect(
      outline("{{ reset(4) }}", "## {{ task() }}", ...answer("True"), ...answer("False")),
    ).toEqual(["## Task 5", 'Say "hi".', 'hidden > Say "hi".']);
    expect(outline("{#", "{{ task() }}", "#}", "## {{ task() }}").at(-1)).toBe("## Task 1");
    expect(outline("{% if false %}", "Nine.", "{% endif %}")).toEqual(["hidden > Nine."]);
  });
});

test.each([
  [
    ["> ## Ponds", "> > ## Solution", "> > Nine.", "> {: .solution}", "{: .challenge}"],
    ["exercise(Ponds) > solution(Solution) > Nine."],
  ],
  [["> [!WARNING]", "> Deep."], ["callout > Deep."]],
  [["~~~~exercism/note", ...CODE, "~~~~"], ["callout > [python] pass"]],
])("other boxes: %j", (lines, expected) => {
  expect(outline(...lines)).toEqual(expected);
});

test.each([
  [
    ["<details>", "<summary>Answer</summary>", ...CODE, "</details>", "Next."],
    ["solution(Answer) > [python] pass", "Next."],
  ],
  [
    ["Why? <details><summary>Hint</summary>Loop.</details> Go."],
    ["Why? ", "hint(Hint) > Loop.", "Go."],
  ],
  [
    ["<details>", "", ...indent(...CODE), "- a", "  </details>", "", "Next."],
    ["callout > [python] pass", "callout > item > a", "Next."],
  ],
  [["The `</details>` and <details> tags."], ["The `</details>` and <details> tags."]],
  [['<div class="alert alert-info">A <div>B</div></div>C'], ["callout > A <div>B</div>", "C"]],
  [['<div style="display: none">', ...CODE, "</div>"], ["hidden > [python] pass"]],
  [
    ["<code-exercise name='Ponds'>", "<run-output>", "9", "</run-output>", "</code-exercise>"],
    ["exercise(Ponds) > [output] 9"],
  ],
  [["<file-name> is yours."], ["<file-name> is yours."]],
])("HTML: %j", (lines, expected) => {
  expect(outline(...lines)).toEqual(expected);
});

test.each([
  ['{\n    "oak": [1,\n            2],\n}'],
  ["Tree     Height\nOak      20\nYew      12"],
  ["$ python trees.py\nOak"],
])("a docstring keeps what it lays out by hand: %j", (display) => {
  const blocks = readBlocks(`It prints:\n${display}\n\n[1] is a note.`, { isDocstring: true });
  expect(blocks.map(({ kind }) => kind)).toEqual(["prose", "code", "prose"]);
  expect(textOf(blocks[1])).toBe(display);
});
