import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readBlocks } from "../../src/sources/formats/markdown/read-blocks.ts";
import { renderBlocks } from "../../src/sources/statement/render.ts";

const render = (markdown: string, isDocstring = false) =>
  renderBlocks(readBlocks(markdown, { isDocstring }), {
    isDocstring,
    image: (path) => (path === "my fig.png" ? "/images/1.png" : undefined),
    link: (path) => (path === "../a#1.py" || path === "b.py" ? "/programs/x/" : undefined),
    highlight: (code) => [{ type: "text", value: code.toUpperCase() }],
  });
const html = (markdown: string) => render(markdown).html;

describe("markup stays text", () => {
  test.each([
    ["[run](javascript:alert(1))", "<p>run</p>"],
    ["![x](data:text/html,boo)", "<p>x</p>"],
    ["Write __init__ and __a b__", "<p>Write __init__ and <strong>a b</strong></p>"],
    ["It costs $5 or $10.", "<p>It costs $5 or $10.</p>"],
    ["a*b*c and x**2 + y**2", "<p>a*b*c and x**2 + y**2</p>"],
    ["(a + b)*`c`*d, 2**3*4**5", "<p>(a + b)*<code>c</code>*d, 2**3*4**5</p>"],
    [`Print '*', then '*'`, `<p>Print '*', then '*'</p>`],
    ["*One* (**two**)", "<p><em>One</em> (<strong>two</strong>)</p>"],
    ["From $5-$10.", "<p>From $5-$10.</p>"],
  ])("%s", (markdown, expected) => {
    expect(html(markdown)).toBe(expected);
  });

  test.each([
    ["<script>alert(1)</script>", "<p>&#x3C;script>alert(1)&#x3C;/script></p>"],
    ["Print <name> in <b>bold</b>", "<p>Print &#x3C;name> in &#x3C;b>bold&#x3C;/b></p>"],
  ])("in a docstring, %s", (docstring, expected) => {
    expect(render(docstring, true).html).toBe(expected);
  });

  test("whatever the mix, nothing runs and nothing is fetched from elsewhere", () => {
    const piece = fc.constantFrom(
      ...[
        "<img src=//e.example onerror=f()>",
        "<script>",
        "<!--",
        "-->",
        "![a](",
        "[a](",
        ")",
        "]",
      ],
      ...["//e.example", "javascript:f()", "$", "$$", "\\href{//e.example}{a}", "`", "```", "\n"],
      ...["\\includegraphics{//e.example}", "\n\n", "> ", ">>> ", "- [ ] ", "[^1]", "|", '"', " "],
    );
    const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const markup = html(pieces.join("")).replace(/ (title|alt)="[^"]*"/g, "");
      expect(markup).not.toMatch(/<script|<img|<mglyph|<a href="javascript/);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test("comments are the author's own", () => {
  expect(render("Add them. <!-- answer: 42 -->\n\n<!--\nsecret\n-->")).toEqual({
    html: "<p>Add them.</p>",
    text: "Add them.",
    summary: "Add them.",
  });
});

test.each([
  ["![A fig](my%20fig.png)", '<img src="/images/1.png" alt="A fig" loading="lazy">'],
  ["![A fig](<my fig.png>)", '<img src="/images/1.png" alt="A fig" loading="lazy">'],
  ["![A fig](missing.png)", "A fig"],
  ["![A fig](https://e.example/f.png)", '<a href="https://e.example/f.png">A fig</a>'],
  ["[![CI](//e.example/f.png)](https://e.example)", '<a href="https://e.example">CI</a>'],
  ["![](data:image/png;base64,AAAA)", '<img src="data:image/png;base64,AAAA" alt="">'],
  ["[next](../a%231.py)", '<a href="/programs/x/">next</a>'],
  ["[next](b.py#L3)", '<a href="/programs/x/#L3">next</a>'],
  ["[next](b.py#part-two)", '<a href="/programs/x/">next</a>'],
  ["[*next*](unknown.py)", "<em>next</em>"],
])("targets: %s", (markdown, expected) => {
  expect(html(markdown)).toBe(`<p>${expected}</p>`);
});

test("formulas become MathML, and a wrong one keeps its text", () => {
  expect(html("$x^2$")).toContain("<msup><mi>x</mi><mn>2</mn></msup>");
  expect(html("$$\n\\sum_i i\n$$")).toContain('display="block"');
  expect(html("$$\\sum_i i$$")).toContain('display="block"');
  expect(html("$\\frac{1$")).toContain("\\frac{1");
});

test("a doctest is code, unless it is fenced already", () => {
  expect(html("Try:\n>>> f(1)\n- 1\n\nDone")).toBe(
    '<p>Try:</p>\n<pre tabindex="0"><code class="language-pycon">>>> f(1)\n- 1\n</code></pre>\n<p>Done</p>',
  );
  expect(html("```\n>>> f(1)\n```")).toBe('<pre tabindex="0"><code>>>> f(1)\n</code></pre>');
});

test("Python blocks are highlighted", () => {
  expect(html("```python\npass\n```\n```text\npass\n```")).toMatch(/PASS[^]*pass/);
});

test("headings start at the second rank, and skip none", () => {
  expect(html("# A\n#### B")).toBe("<h2>A</h2>\n<h3>B</h3>");
});

test("the summary is the first paragraph of prose, cut after a sentence or a word", () => {
  const { summary } = render(`https://e.example/a\n\n${"Sort the list. ".repeat(20)}`);
  expect(summary).toBe("Sort the list. ".repeat(10).trim());
  expect(render(`Go. ${"sort the list ".repeat(20)}`).summary).toMatch(
    /^Go\. .{140,160}(sort|the|list)…$/,
  );
});

test("nesting deeper than the stack leaves the text readable", () => {
  expect(html(`${"> ".repeat(6000)}deep`)).toContain("deep");
});

describe("formulas written as in LaTeX", () => {
  test.each([
    [String.raw`Let \( x_1 + y_1 \) be`, "Let $x_1 + y_1$ be"],
    ["So\n\\[ x^2 \\]\nholds", "So\n$$\nx^2\n$$\nholds"],
    ["\\begin{align*}\na &= b\n\\end{align*}", "$$\n\\begin{align*}\na &= b\n\\end{align*}\n$$"],
  ])("%s", (latex, dollars) => {
    expect(html(latex)).toContain("<math");
    expect(html(latex)).toBe(html(dollars));
  });

  test("code and escaped brackets are left alone", () => {
    expect(html("Match `\\(a\\)` in l\\[0\\]")).toBe("<p>Match <code>\\(a\\)</code> in l[0]</p>");
  });
});

describe("the lines of a docstring", () => {
  test("stay apart where no margin explains the break", () => {
    const rendered = render("Input: 3\nOutput: 6", true);
    expect(rendered.html).toBe("<p>Input: 3 <br>\nOutput: 6</p>");
    expect(rendered.summary).toBe("Input: 3 Output: 6");
    expect(html("Input: 3\nOutput: 6")).not.toContain("<br>");
  });

  test("keep the signs that start them deep in a paragraph", () => {
    expect(render("x = a\n    + b\n    # sum", true).text).toMatch(/a\s+\+ b\s+# sum/);
  });

  test.each([`${"A long line. ".repeat(6).trim()}\nThen more.`, "A sentence that\ngoes on."])(
    "are joined in %j",
    (prose) => expect(render(prose, true).html).toBe(`<p>${prose}</p>`),
  );
});

test("a summary skips credits, and does not end on a colon", () => {
  expect(render("Author : Ada\n\nPrint this:\n\n    1 2 3").summary).toBe("Print this…");
});
