import { h } from "hastscript";
import { describe, expect, test } from "vitest";
import { readBlocks } from "../../src/sources/formats/markdown/read-blocks.ts";
import { renderBlocks, type StatementContext } from "../../src/sources/statement/render.ts";

const render = (markdown: string, context: Partial<StatementContext> = {}) =>
  renderBlocks(readBlocks(markdown), {
    image: (path) => `/${path}`,
    link: (path) => `/${path}`,
    highlight: (value) => [{ type: "text", value }],
    ...context,
  });
const html = (markdown: string) => render(markdown).html.replaceAll("\n", "");

describe("containers", () => {
  test("a solution is folded, under its label or its title", () => {
    const labels = { solution: "Corrigé", hint: "Indice", exercise: "Exercice" };
    const page = render("::: challenge\n## *Ponds*\n::: solution\nNine.\n:::\n:::", { labels });
    expect(page.html.replaceAll("\n", "")).toBe(
      '<div class="hb-box" data-kind="exercise"><p class="hb-box-title"><em>Ponds</em></p>' +
        '<details class="hb-box" data-kind="solution"><summary>Corrigé</summary><p>Nine.</p></details></div>',
    );
    expect(page.summary).toBe("");
  });

  test("a box may have nothing but a title", () => {
    expect(render("::: challenge\n## Draw a kite\n:::").text).toBe("Draw a kite");
  });

  test("a list that code cuts keeps its numbers, and the code its item", () => {
    expect(html("3. A\n   ```\n   x\n   ```\n4. B")).toBe(
      '<ol start="3"><li><p>A</p><pre tabindex="0"><code>x</code></pre></li><li><p>B</p></li></ol>',
    );
  });

  test("the caller's listings and additions come in their place, untouched", () => {
    const page = render("> ```py\n> pass\n> ```", {
      listing: () => [h("a", { href: "x.py" }, "lit")],
      after: () => [h("hr")],
    });
    expect(page.html).toBe('<blockquote><a href="x.py">lit</a><hr></blockquote>');
    expect(page.text).toBe("");
  });

  test("a tag can neither close its box nor spill out of its block", () => {
    expect(html("::: solution\n</div><b>Nine\n:::\nNext")).toMatch(
      /Nine.*<\/details><p>Next<\/p>$/,
    );
    expect(html("<center>\n\n```\nx\n```\n</center>")).not.toContain("&#x3C;");
  });
});

test("definitions serve every block, and footnotes come last", () => {
  const page = html("[Ponds][p][^n] in [some book][missing]\n# B\n[p]\n\n[p]: b.py\n[^n]: Small.");
  expect(page.match(/href="\/b.py"/g)).toHaveLength(2);
  expect(page).toMatch(/ in some book<.*<h2>B<\/h2>.*id="user-content-fn-n".*Small/);
});

test("a link to a heading leads there, and one to nowhere is text", () => {
  expect(html("[a](#D%C3%A9j%C3%A0-vu) [b](#gone)\n# Déjà vu")).toBe(
    '<p><a href="#user-content-dejavu">a</a> <span>b</span></p><h2 id="user-content-dejavu">Déjà vu</h2>',
  );
});

describe("HTML", () => {
  test.each([
    [
      "<table><tr><td>**2**</td></tr></table>",
      '<table tabindex="0"><tbody><tr><td><strong>2</strong></td></tr></tbody></table>',
    ],
    ["<center>Tides</center>", '<div align="center">Tides</div>'],
    ["A <font color=red>red</font> <b>fish</b>", "<p>A red <b>fish</b></p>"],
    [
      '<img src="a.png" width=40 onerror="f()">',
      '<p><img src="/a.png" width="40" loading="lazy"></p>',
    ],
    ['<p id="top" name="x" style="color: red" class="hb-box">A</p>', "<p>A</p>"],
    [
      '<iframe src="https://e.example/v"></iframe>',
      '<p><a href="https://e.example/v">https://e.example/v</a></p>',
    ],
    ['A<script>f()</script><style>p{}</style><span hidden>9</span><input name="q">', "<p>A</p>"],
    ['<picture><source srcset="//e.example/a.png"></picture>A', "<p>A</p>"],
  ])("%s", (markdown, expected) => expect(html(markdown)).toBe(expected));

  test.each([
    "Greet <name> if a<b and b>c",
    "Read <input>, then write a <b> tag",
    "It costs R$ 4,50 or R$ 7,00",
    "Pay 12 $ or 15 $, 3$ or 4$.",
    "Slice [a:b:c] if a==b==c, then i++ and j++",
    "Format {name} and {x: 1}",
  ])("%s stays text", (text) => {
    expect(html(text)).toBe(`<p>${text.replaceAll("<", "&#x3C;")}</p>`);
  });
});

test.each([
  ["{doc}`Ponds <ponds>`, {func}`~len`", "Ponds, <code>len</code>"],
  ["[A](a.py){: target='_blank'} [B]{.red}", '<a href="/a.py">A</a> B'],
  ["![](a.png){alt='A pond' width=50%}", '<img src="/a.png" alt="A pond" loading="lazy">'],
  ["++ctrl+c++ ==now== :tada:", "<kbd>Ctrl</kbd>+<kbd>C</kbd> <mark>now</mark> 🎉"],
  ["`==a== {: .b}` `#!py c`", "<code>==a== {: .b}</code> <code>c</code>"],
  ["** Step one **", "<strong>Step one</strong>"],
  ["[A](my sheet.ipynb)", '<a href="/my sheet.ipynb">A</a>'],
])("within a line: %s", (markdown, expected) => expect(html(markdown)).toBe(`<p>${expected}</p>`));

test.each([
  "$$\\begin{aligned}\na &= b\n\\end{aligned}$$",
  "> $$\n> a_1\n> $$ (label)",
  "<div>$a_1 < b_1$</div>",
  "{math}`\\$5`",
  "$ x + 1 $",
  "```math\nx\n```",
])("%j is one formula", (markdown) => {
  const page = html(markdown);
  expect(page.match(/<math/g)).toHaveLength(1);
  expect(page.replace(/<math.*<\/math>|<[^>]*>/g, "")).toBe("");
});

test("a faulty formula brings no inline style", () => {
  expect(html("$\\frac{1$")).toMatch(/^(?!.*style=).*katex-error/);
});

test.each([
  [
    "Ponds hold much water. Its mass is about\n\n$$\\int_0^h \\rho$$\n\n$$\\binom{a}{b}$$",
    "Ponds hold much water. Its mass is about ∫_0^h ρ",
  ],
  ["Ponds hold much water. Its mass is about\n\n$$\\binom{a}{b}$$", "Ponds hold much water."],
  ["Print $2 \\times \\pi$.", "Print 2 × π."],
  ["You will\n\n- count,\n- sort.", "You will: count; sort"],
  ["[![CI](ci.svg)](ci)\n\n**Goal**\n\nCount.", "Count."],
  ["Buy it [here](//a.example) or [there](//b.example).\n\nCount.", "Count."],
  ["!!! note\n    Save first.\n\nCount.", "Count."],
])("the summary of %j", (markdown, summary) => expect(render(markdown).summary).toBe(summary));
