import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readBlocks } from "../../src/sources/formats/markdown/read-blocks.ts";
import { renderBlocks } from "../../src/sources/statement/render.ts";
import { outline } from "./outline.ts";

const CONTEXT = {
  image: () => undefined,
  link: () => undefined,
  highlight: (value: string) => [{ type: "text" as const, value }],
};

describe("code", () => {
  test.each([
    ...["py", "Python3", "ipython3", "{python}", "{.python}", "{python echo=TRUE}", "{pyodide}"],
    ...["{code-cell}", "{code-cell} ipython3", "{code-block} python", "python:pond.py"],
    ...['python title="pond.py"', "python linenums='1'"],
  ])("```%s is Python", (info) => {
    expect(outline("```" + info, "pass", "```")).toEqual(["[python] pass"]);
  });

  test.each([
    [["~~~", "7", "~~~", "{: .output}"], "[output] 7"],
    [["~~~", "pass", "~~~", "{: .language-python}"], "[python] pass"],
    [["```{r}", "NULL", "```"], "[r] NULL"],
    [["    pass"], "[] pass"],
    [["<code>if a:", "    # b</code>"], "[] if a:\n    # b"],
    [['<pre><code class="language-py">1 &lt; <b>2</b>', "</code></pre>"], "[python] 1 < 2"],
    [["```python", "s = '''", "    ```", "'''", "```"], "[python] s = '''\n    ```\n'''"],
    [["+--+--+", "|a |b |", "+--+--+"], "[text] +--+--+\n|a |b |\n+--+--+"],
  ])("%j", (lines, expected) => {
    expect(outline(...lines)).toEqual([expected]);
  });

  test.each([
    [["```{code-cell}", ":tags: [raises-exception, hide_input]"], "raises-exception hide-input"],
    [["```{code-block} python", ":class: no-execute", ""], "no-execute skip-execution"],
    [["```{python}", "#| error: true", "#| eval: false"], "raises-exception skip-execution"],
  ])("options become tags: %j", (head, tags) => {
    expect(outline(...head, "pass", "```")).toEqual([`[python ${tags}] pass`]);
  });

  test.each([
    [["```{code-cell}", "---", "tags:", "  - remove-cell", "---"]],
    [["```{python}", "#| fig-cap: [oops", "#| include: false # draft"]],
    [["```{python, echo=FALSE}"]],
  ])("options hide a cell: %j", (head) => {
    expect(outline(...head, "pass", "```")).toEqual([expect.stringMatching(/^hidden > .* pass$/)]);
  });

  test("is cut out of lists and quotes, which otherwise stay in their prose", () => {
    expect(outline("Do:", "- this", "", "> and that")).toEqual(["Do:\n- this\n\n> and that"]);
    expect(outline("1. Type", "   > ```", "   > pass", "   > ```", "1. Run", "it")).toEqual([
      "item > Type",
      "item > quote > [] pass",
      "item > Run\nit",
    ]);
  });

  test.each([
    ["<!--", "-->"],
    ["Later <!-- draft", "-->"],
    ["{#", "#}"],
  ])("is not looked for between %s and %s", (opening, closing) => {
    const blocks = readBlocks([opening, "", "# Draft", "```", "pass", "```", closing].join("\n"));
    expect(blocks.map(({ kind }) => kind)).toEqual(["prose"]);
    expect(renderBlocks(blocks, CONTEXT).html).not.toMatch(/draft|pass/i);
  });
});

test("headings and definitions are blocks of their own, but not the lines of a formula", () => {
  const text = "Ponds\n=====\n$$\nx\n=\n$$\n\n[a]: b.py\n##Lakes {#lakes}\n<h3>The *sea*</h3>";
  expect(readBlocks(text)).toMatchObject([
    { line: 1, heading: { depth: 1, text: "Ponds" } },
    { line: 3, markdown: "$$\nx\n=\n$$" },
    { line: 8, isDefinition: true },
    { line: 9, heading: { depth: 2, text: "Lakes" } },
    { line: 10, heading: { depth: 3, text: "The sea" } },
  ]);
});

test("a docstring has no dialect", () => {
  const text = "<pre> keeps spaces\n::: is a rule\n{% tags %}";
  expect(readBlocks(text, { isDocstring: true })).toMatchObject([{ markdown: text }]);
});

describe("whatever the text", () => {
  const margin = fc.constantFrom("", "", "", "  ", "    ", "\t", "> ", "- ", "1. ");
  const mark = fc.constantFrom(
    ...["```", "```py", "~~~~", "````{note}", "```{code-cell}", "```{exercise-start}", ":::"],
    ...["::: solution", ":::{tip}", "::: {.panel-tabset}", '!!! note "A"', '=== "B"', "# C", "---"],
    ...["<details>", "</details>", "<summary>D</summary>", "<pre>", "</pre>", "<!--", "-->", "$$"],
    ...['<div class="alert">', "</div>", "{: .challenge}", ">>> f()", "[^1]: E", "[^1]", "", ""],
    ...['{{ f(True, """', '""") }}', ":tags: [a]", "#| echo: false", "<table><td>", "\r"],
  );
  const line = fc.tuple(margin, margin, fc.oneof(mark, mark, mark, fc.string({ maxLength: 6 })));

  test("it is read and rendered, and each line of code stands where it is said to", () => {
    const property = fc.property(fc.array(line, { maxLength: 25, size: "max" }), (parts) => {
      const lines = parts.map((it) => it.join(""));
      const blocks = readBlocks(lines.join("\n"));
      const code = blocks.flatMap((block) => (block.kind === "code" ? block.lines : []));
      for (const { text, line } of code) expect(lines[line - 1]).toContain(text.trim());
      const starts = blocks.map((block) => block.line);
      expect(starts).toEqual(starts.toSorted((a, b) => a - b));
      expect(renderBlocks(blocks, CONTEXT).html).not.toContain("lifted-");
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  const indent = (lines: string[]) => lines.map((it) => `    ${it}`);
  const WRAPPERS: ((lines: string[], depth: number) => string[])[] = [
    (lines) => ["::: callout", "", ...lines, "", ":::"],
    (lines) => ['??? tip "More"', ...indent(lines)],
    (lines) => [...lines.map((it) => `> ${it}`), "{: .challenge}"],
    (lines) => ["1.  Step", "", ...indent(lines)],
    (lines) => ["<details>", "<summary>More</summary>", ...lines, "</details>"],
    (lines) => ['<div class="alert">', ...lines, "</div>"],
    (lines, depth) => ["`".repeat(4 + depth) + "{note}", ...lines, "`".repeat(4 + depth)],
  ];

  test("in any nest of boxes, every word is shown in order, and code is code", () => {
    const wrappers = fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 5 });
    const property = fc.property(wrappers, (nest) => {
      const lines = nest.reduce(
        (inner, wrap, depth) => [`w${depth}a`, "", ...wrap(inner, depth), "", `w${depth}z`],
        ["```python", "w_code", "```"],
      );
      const blocks = readBlocks(lines.join("\n"));
      const words = (text: string) => text.match(/w(\d[az]|_code)/g);
      expect(words(renderBlocks(blocks, CONTEXT).html)).toEqual(words(lines.join("\n")));
      const code = blocks.filter(({ kind }) => kind === "code");
      expect(code).toMatchObject([
        { lines: [{ text: "w_code" }], within: { length: nest.length } },
      ]);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
