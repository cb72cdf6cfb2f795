import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HerbariumError } from "../../src/model/problem.ts";
import { lines, outline, read, shown } from "./read.ts";

describe("reStructuredText", () => {
  test("gives headings, lists, code and includes, each at its line", async () => {
    const text = lines(
      ...["Tides", "=====", "", "Use ``a_b`` and the table_::", "", "    1 2", ""],
      ...["#. Then:", "", "   .. code-block:: python", "      :linenos:", "", "      x = 1", ""],
      ...[".. literalinclude:: tides.py", ".. _table: https://example.org", ""],
      ...[".. admonition:: Solution", "", "   ::", "", "      print(2)", ""],
      ...["== ==", "a  b", "== ==", "1  2", "== =="],
    );
    expect(await outline("a.rst", text)).toEqual([
      "1 # Tides",
      "4 Use `a_b` and the [table](https://example.org):",
      "6 <> 1 2",
      "8 [1] Then:",
      "13 [1] <python> x = 1",
      "15 include tides.py",
      "22 [solution Solution] <python> print(2)",
      "24 | a | b |\n| - | - |\n| 1 | 2 |",
    ]);
  });
});

test("a link of reStructuredText starts at its own backtick", async () => {
  expect(await outline("a.rst", "Write `pi` as `Leibniz <https://example.org>`_ did.")).toEqual([
    "1 Write `pi` as [Leibniz](https://example.org) did.",
  ]);
});

describe("HTML", () => {
  test("gives headings, boxes and code, each at its line", async () => {
    const text = lines(
      "<h1>Tides</h1>",
      '<div class="exercise"><h3>High water</h3>',
      String.raw`<p>Print <code>a*b</code>, \(x^2\), $5 and $6.`,
      '<details><summary>Solution</summary><pre class="language-python">',
      "if a &lt; b:",
      "    <b>pass</b></pre></details></div>",
    );
    expect(await outline("a.html", text)).toEqual([
      "1 # Tides",
      "3 [exercise High water] Print `a*b`, $`x^2`$, \\$5 and \\$6.",
      "5 [exercise High water] [solution Solution] <python> if a < b:\n    pass",
    ]);
  });

  test("displays a formula in two dollars only if it stands alone", async () => {
    expect(await outline("a.html", "<p>For $$n$$ boats:<p>$$2n$$")).toEqual([
      "1 For $`n`$ boats:",
      "1 $$\n2n\n$$",
    ]);
  });

  test("goes through the sanitiser", async () => {
    const { html } = await shown("a.html", '<a href="javascript:go()" onclick="go()">Go</a>');
    expect(html).toBe("<p>Go</p>");
  });
});

describe("plain text", () => {
  test("has headings, numbered paragraphs and displays", async () => {
    const text = lines(
      ...["Loops", "=====", "", "1. Draw:", "", "     *", "    ***", "", "2) Add:"],
      ...["1. the odd", "2. the even", "", "3. Stop.", "", "Exercise 2", "Count."],
    );
    expect(await outline("a.txt", text)).toEqual([
      "1 # Loops",
      "4 [1] Draw:",
      "6 [1] <>  *\n***",
      "9 [2] Add:<br>1. the odd<br>2. the even",
      "13 [3] Stop.",
      "15 ### Exercise 2",
      "16 Count.",
    ]);
  });
});

describe("a page in any format", () => {
  test.each([
    ["a.rst", "Seen.\n\n.. SECRET\n   SECRET\n\n   SECRET"],
    ["a.rst", "Seen.\n\n..\n\tSECRET"],
    ["a.rst", "Seen.\n\n.. only:: teacher\n\n   SECRET"],
    ["a.rst", "Seen.\n\n.. solution:: tides\n   :hidden:\n\n   SECRET"],
    ["a.html", "<title>SECRET</title><nav>SECRET</nav>Seen.<!-- SECRET --><script>SECRET</script>"],
    ["a.html", 'Seen.<p hidden>SECRET</p><b style="display: none">SECRET</b><!-- SECRET'],
    ["a.html", "Seen.<table><tr hidden><td>SECRET</table><div class=instructor>SECRET</div>"],
  ])("%s never shows %j", async (path, text) => {
    expect((await shown(path, text)).text).toBe("Seen.");
  });

  test.each([
    ["a.tex", "% publish: never\nAdd.", "never"],
    ["a.tex", "% herbarium: meta/publish/never\nAdd.", "never"],
    ["a.rst", ".. publish: statement\n\nAdd.", "statement"],
    ["a.rst", ":publish: never\n\nAdd.", "never"],
    ["a.html", "<!-- publish: never -->Add.", "never"],
    ["a.html", '<head><meta name="publish" content="statement"></head>Add.', "statement"],
    ["a.txt", "publish: never\nAdd.", "never"],
    ["a.txt", "---\npublish: statement\n---\nAdd.", "statement"],
    ["a.txt", "Publish: nevr\nAdd.", "never"],
    ["a.txt", "Add, and publish the sum.", "all"],
  ])("%s obeys %j", async (path, text, publication) => {
    expect((await read(path, text)).publication).toBe(publication);
  });

  const joined = (parts: readonly string[]): fc.Arbitrary<string> =>
    fc.array(fc.constantFrom(...parts), { maxLength: 25 }).map((all) => all.join(""));

  test("keeps text as text", async () => {
    const signs = [..."\\`*_~<>&[](){}#+-=!|:.1a ", "==", "++", ":smile:", "&amp;", "<b>", "{%"];
    const property = fc.asyncProperty(joined(signs), async (text) => {
      fc.pre(!/\\[([]/.test(text));
      const html = `<p>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}`;
      expect((await shown("a.html", html)).text).toBe(text.replace(/ +/g, " ").trim());
    });
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test.each([
    [
      "a.tex",
      String.raw`\begin{itemize} \end{itemize} \begin{verbatim} \item { } $ \[ [ ] \iftrue \fi \def\a \a \verb \section \\ & #1 \bf \url a`,
      "\n% SECRET\n",
    ],
    ["a.rst", "- #. :: .. note:: ==== +--+ |a| * `` `a`_ :a: >>> a \t", "\n\n.. SECRET\n"],
    [
      "a.html",
      "<p> <ul> <li> </ul> <table> <td> <pre> <code> <h1> </div> <a-b/> $$ a",
      "<!-- SECRET -->",
    ],
    ["a.txt", "1. 2) === Exercise Solution: >>> - a \t", "\n"],
  ])("%s reads any jumble, without its comments", async (path, marks, comment) => {
    const parts = [...marks.split(" "), " ", "   ", "\n", "\n\n", comment];
    const property = fc.asyncProperty(joined(parts), async (text) => {
      const document = await read(path, text).catch((error: unknown) => {
        expect(error).toBeInstanceOf(HerbariumError);
      });
      for (const block of document?.blocks ?? []) {
        expect(block.line).toBeLessThanOrEqual(text.split("\n").length);
        if (block.kind === "prose") expect(block.markdown).not.toContain("SECRET");
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
