import { describe, expect, test } from "vitest";
import { folder, notebook } from "../catalogue/folder.ts";
import { gate } from "./gate.ts";

type Cell = Parameters<typeof notebook>[number];
type Files = Record<string, string>;

const code = (source: string, metadata: object = {}): Cell => ["code", source, { metadata }];
const text = (source: string, metadata: object = {}): Cell => ["markdown", source, { metadata }];
const raw = (source: string): Cell => ["raw", source];
const fence = (info: string, body: string) => `\`\`\`${info}\n${body}\n\`\`\`\n\n`;
const page = (matter: string, body: string) => `---\ntitle: A\n${matter}\n---\n\n${body}`;

/** Each case hides `hush`, keeps `given`, and is clear enough to need no warning. */
function agrees(cases: Record<string, Files>) {
  test.each(Object.entries(cases))("%s", async (_, files) => {
    const site = await gate(files);
    expect(site.text).not.toContain("hush");
    expect(site.text).toContain("given");
    expect(site.warnings).toEqual([]);
  });
}

describe("nbgrader", () => {
  const [ANSWER, GRADED] = [{ nbgrader: { solution: true } }, { nbgrader: { grade: true } }];
  const own = (key: string, kind: string) =>
    `opening = "<<<"\nc.${key}.begin_${kind}_delimeter = opening\nc.${key}.end_${kind}_delimeter = '>>>'\n`;
  const MARKED = "given = 1\n# <<<\nhush = 2\n# >>>";

  agrees({
    "its own delimiters of solutions": {
      "nbgrader_config.py": own("ClearSolutions", "solution"),
      "source/a.ipynb": notebook(code(MARKED, ANSWER)),
    },
    "those of tests, in a script": {
      "nbgrader_config.py": own("ClearHiddenTests", "test"),
      "source/a.py": MARKED,
    },
    "those of mark schemes, in JSON": {
      "nbgrader_config.json": JSON.stringify({
        ClearMarkScheme: { begin_mark_scheme_delimeter: "((", end_mark_scheme_delimeter: "))" },
      }),
      "a.ipynb": notebook(code("x = 1"), text("given\n\n((\nhush\n))")),
    },
    "a delimiter amid a line": {
      "a.ipynb": notebook(
        code("given = 1\nhush() # now BEGIN HIDDEN TESTS\nhush()\n# so END HIDDEN TESTS", GRADED),
        text("Marks: BEGIN MARK SCHEME hush\n\nhush, END MARK SCHEME."),
      ),
    },
    "an answer whose markers are not nbgrader's": {
      "a.ipynb": notebook(
        code("given = 1"),
        code("hush = 1\n# begin solution\nx = 2\n# end solution", ANSWER),
        code("hush = 1\nx = 2 # SOLUTION", ANSWER),
      ),
    },
    "an answer around a stub": {
      "a.ipynb": notebook(
        code(
          "def given():\n    '''Doc'''\n    # YOUR CODE HERE\n    raise NotImplementedError()",
          ANSWER,
        ),
        code("hush = 1\ndef f():\n    # YOUR CODE HERE\n    raise NotImplementedError()", ANSWER),
      ),
    },
    "a released cell with a stub of its own": {
      "nbgrader_config.py": 'c.ClearSolutions.code_stub = {"python": "# Go on\\nassert False"}',
      "a.ipynb": notebook(
        code("given = 1\nif given:\n    # Go on\n    assert False", {
          nbgrader: { solution: true, checksum: "0" },
        }),
      ),
    },
    "its folders, and what it ignores": {
      "nbgrader_config.py":
        'c.CourseDirectory.submitted_directory = "inbox"\nc.CourseDirectory.ignore = [\n  "*-old.ipynb",\n]',
      "source/a.ipynb": notebook(code("given = 1")),
      "source/b-old.ipynb": notebook(code("hush = 1")),
      "inbox/ada/c.py": "hush = 1",
      "solution/d.py": "hush = 1",
      "source_with_tests/e.py": "hush = 1",
    },
  });

  test("settings above the content folder hold, and a change of them outdates the cache", async () => {
    const space = folder({ "a.ipynb": notebook(code(MARKED, GRADED)) });
    const hiddenLines = async () =>
      (await space.tag({ cache: space.path("cache") })).programs["a.ipynb"].hiddenLines;
    expect(await hiddenLines()).toEqual([]);
    space.write("nbgrader_config.py", own("ClearHiddenTests", "test"));
    expect(await hiddenLines()).toEqual([2, 3, 4]);
  });

  test("a delimiter that is computed hides every graded cell, and says so", async () => {
    const site = await gate({
      "nbgrader_config.py": "c.ClearHiddenTests.begin_test_delimeter = word.upper()",
      "a.ipynb": notebook(code("given = 1"), code("hush()", GRADED)),
    });
    expect(site.text).not.toContain("hush");
    expect(site.warnings).toEqual([expect.stringContaining("computes a delimiter")]);
  });
});

describe("Otter", () => {
  const master = (...cells: Cell[]): Files => ({
    "a.ipynb": notebook(raw("# BEGIN QUESTION\nname: hush"), code("given = 1"), ...cells),
  });
  const within = (block: string, ...cells: Cell[]) =>
    master(raw(`# begin ${block}\npoints: 1`), ...cells, raw(`# end ${block}`));
  const config = (yaml: string) => `""" # BEGIN TEST CONFIG\n${yaml}\n""" # END TEST CONFIG\n`;
  const tested = (tests: string): Files => ({
    "a/README.md": "# A",
    "a/main.py": "x = 1\n",
    "a/tests/q1.py": tests,
  });

  agrees({
    "hidden tests": within(
      "tests",
      code("# this one is Hidden\nhush()"),
      code(`${config("hidden: On")}hush()`),
      code(`${config('{"points": 1, "hidden": true}')}hush()`),
    ),
    "what it ignores": master(
      code("#ignore me\nhush()"),
      text("## Ignore ##\nhush"),
      text("Text\nhush # IGNORE\n\n# BEGIN IGNORE\nhush\n\nhush # END IGNORE"),
      code("hush() # IGNORE\nhush() # SEED\n# begin ignore\nhush()\n# END IGNORE"),
    ),
    "a plugin's arguments": master(code("# BEGIN PLUGIN\nplugin: hush\n# END PLUGIN")),
    "lines of solution": within(
      "solution",
      code('print(hush, end="") #SOLUTION, at last\n# SOLUTION: hush\nx = 1'),
      code("# BEGIN SOLUTION\nhush()\nhush() # END SOLUTION"),
      text("It is hush."),
    ),
    "the seed of the autograder": master(
      raw("# ASSIGNMENT CONFIG\nseed:\n  variable: rng\n  student_value: 9"),
      code("rng = 'hush'"),
    ),
    "fences amid a text cell": {
      "a.ipynb": notebook(
        code("x = 1"),
        text(
          [
            fence("otter", "# ASSIGNMENT CONFIG\ntoken: hush"),
            "It is given.\n\n",
            fence("otter", "# BEGIN SOLUTION"),
            "hush\n\n",
            fence("otter", "# END SOLUTION"),
          ].join(""),
        ),
      ),
    },
    "a page of Quarto": {
      "a.qmd": page(
        "",
        [
          fence("otter", "# BEGIN SOLUTION"),
          fence("{python}", "given = 1\nx = hush # SOLUTION"),
          fence("otter", "# END SOLUTION"),
          fence("otter", "# BEGIN TESTS"),
          fence("{python}", "# hidden\nhush()"),
        ].join(""),
      ),
    },
    "its first format": {
      "a.ipynb": notebook(
        text(`${fence("", "BEGIN QUESTION\nname: hush")}It is given.`),
        text("hush\n<strong>solution</strong> hush"),
        code("## Hidden Test ##\nhush()"),
        code("x = 1"),
      ),
    },
    "the autograder's copy": {
      "a.ipynb": notebook(
        code("given = 1"),
        text("hush", { tags: ["otter_assign_solution_cell"] }),
      ),
    },
    "decorated cases": tested(
      "OK_FORMAT = False\n@test_case(points=1,\n  hidden=True)\ndef test_a(x):\n    assert x == '''\nhush'''\n\n@test_case(hidden=False)\ndef test_given(x):\n    assert x\n",
    ),
  });

  test("a file of cases loses the hidden ones, and stays valid", async () => {
    const cases =
      "{'code': '>>> {hush}', 'hidden': True}, {'code': 'a', 'hidden': False},\n{\n'hidden': True, 'code': 'hush'}";
    const { pages } = await gate(tested(`test = {'cases': [${cases}]}\n`));
    expect(pages[0].files[0].text).toBe("test = {'cases': [ {'code': 'a', 'hidden': False},\n]}\n");
  });

  test("a public test stays, and so do such comments outside its notebooks", async () => {
    const site = await gate({
      ...within("tests", code(`${config("hidden: no")}first()`)),
      "b.ipynb": notebook(code("# ignore warnings\nsecond()"), code("# hidden layer\nthird()")),
    });
    for (const name of ["first", "second", "third"]) expect(site.text).toContain(`${name}()`);
  });

  test("the files of its autograder are held back", async () => {
    const { paths, site } = await gate({
      ...master(
        raw("# ASSIGNMENT CONFIG\nfiles: [a.csv]\nautograder_files:\n  - b.csv\n  - model.py"),
      ),
      "model.py": "x = 1",
    });
    expect([paths, ["a.csv", "b.csv"].map(site.isWithheld)]).toEqual([["a.ipynb"], [false, true]]);
  });
});

describe("Gradescope", () => {
  const tested = (...methods: string[]): Files => ({
    "a/README.md": "# A",
    "a/a.py": "x = 1\n",
    "a/tests/test_a.py": `import unittest\nclass A(unittest.TestCase):\n${methods.join("\n").replace(/^/gm, "    ")}\n`,
  });
  const SHOWN = "@visibility('visible')\ndef test_given(self): ...";

  agrees({
    "each visibility but one": tested(
      ...["'after_due_date'", '"after_published"', "LATER"].map(
        (it) =>
          `# hush\n@weight(\n'hush')\n@visibility(${it})\ndef test_a(self):\n    hush()\n\n    # hush`,
      ),
      "@hide_errors()\ndef test_b(self): hush()",
      SHOWN,
    ),
    "that of the runner": {
      ...tested("def test_a(self): hush()", SHOWN),
      "a/run_tests.py": "JSONTestRunner(stream=f, visibility='hidden').run(suite)",
    },
  });

  test("a class whose tests are all hidden stays valid", async () => {
    const { pages } = await gate(tested("@visibility('hidden')\ndef test_a(self): ..."));
    expect(pages[0].files[0].text).toBe("import unittest\nclass A(unittest.TestCase):\n    pass\n");
  });
});

describe("Quarto", () => {
  const CELLS =
    fence("{python}", "hush()") + fence("{python}", "#| echo: true\n#| include: true\ngiven = 1");
  const OPEN = page("", fence("python", "given = 1"));
  const SECRET = page("", fence("python", "hush = 1"));
  const said = (body: string): Files => ({ "a.qmd": `${OPEN}${body}` });

  agrees({
    "options of a format": { "a.qmd": page("format: {html: {execute: {echo: no}}}", CELLS) },
    "slides, which show no code": { "a.qmd": page("format: revealjs", CELLS) },
    "options of the project": {
      "_quarto.yml": "execute:\n  include: false",
      "a.qmd": page("", CELLS),
    },
    "options beside a slip": {
      "_quarto.yml": "a: b: [\nexecute:\n  echo: false",
      "a.qmd": page("", CELLS),
    },
    "options of a folder, a profile and an included file": {
      "_quarto.yml": "metadata-files: [more.yml]\nexecute: {echo: true}",
      "more.yml": "website:\n  drafts: [c.qmd]",
      "_quarto-web.yml": "website: {drafts: [d.qmd]}",
      "a/_metadata.yml": "execute:\n  echo: false",
      "a/a.qmd": page("", CELLS),
      "b/_metadata.yml": "draft: true",
      "b/b.qmd": SECRET,
      "c.qmd": SECRET,
      "d.qmd": SECRET,
    },
    "a page that overrides its project, and a fence that is not run": {
      "_quarto.yml": "execute:\n  echo: false",
      "a.qmd": page("echo: true", fence("{python}", "given = 1")),
      "b.qmd": page("", fence("{python}", "hush()") + fence("python", "x = 1")),
    },
    "options of knitr": {
      "a.Rmd": page("", fence("{r}", "knitr::opts_chunk$set(echo = FALSE)") + CELLS),
    },
    "a notebook": {
      "a.ipynb": notebook(raw("---\nexecute:\n  echo: false\n---"), code("hush()"), text("given")),
      "b.ipynb": notebook(code("hush()", { echo: false }), code("#|include: false\nhush()")),
    },
    "a script": { "a.py": "# %% [markdown]\n# given\n\n# %%\n#| echo: false\nhush()\n" },
    spans: said(
      '## B [hush]{.content-hidden}\n\n[hush [a](b) `]`\nhush]{.content-visible when-format="pdf"}',
    ),
    fences: said(
      fence('{.python .content-visible when-profile="solutions"}', "hush()") +
        fence("{=latex}", "hush"),
    ),
    "a hidden slide": said('## hush {visibility="hidden"}\n\nhush\n\n### hush\n\n## Next'),
    "the profile of students": {
      "a.qmd": page(
        "",
        '::: {.content-visible when-profile="student"}\ngiven\n:::\n\n::: {.content-visible unless-profile="student"}\nhush\n:::',
      ),
    },
    "pages that are not rendered": {
      "_quarto.yml": 'project:\n  render: ["*.qmd", "!exams/"]',
      "a.qmd": OPEN,
      "_b.qmd": SECRET,
      "exams/c.ipynb": notebook(code("hush()")),
    },
    "a page that is no chapter": {
      "_quarto.yml": "book:\n  chapters:\n    - part: One\n      chapters: [a.qmd]",
      "a.qmd": page("", "{{< include _c.qmd >}}"),
      "_c.qmd": OPEN,
      "b.qmd": SECRET,
    },
  });

  test.each([
    [fence("{python}", "#| echo: !expr params$key\nhush()"), "neither true nor false"],
    ['::: {.content-visible unless-profile="web"}\nhush\n:::', "depends on a profile"],
  ])("what is unclear is hidden, with a warning: %j", async (body, warning) => {
    const site = await gate(said(body));
    expect(site.text).not.toContain("hush");
    expect(site.warnings).toEqual([expect.stringContaining(warning)]);
  });
});

describe("MyST-NB", () => {
  const CELLS = `${fence("{code-cell} python", "hush()")}${fence("{code-block} python", "given = 1")}`;
  const printing = (metadata: object): Cell => [
    "code",
    "given = 1",
    { metadata, outputs: [{ name: "stdout", text: "hush" }] },
  ];

  agrees({
    "conf.py": { "conf.py": "nb_remove_code_source = True", "a.md": page("", CELLS) },
    "_config.yml": {
      "_config.yml":
        "sphinx:\n  config:\n    nb_remove_code_source: true\n    hide_solutions: true",
      "a.md": page("", CELLS + fence("{solution} a", "hush")),
    },
    "a cell's own setting": {
      "a.md": page(
        "mystnb: {remove_code_source: true}",
        fence("{code-cell}", "---\nmystnb:\n  remove_code_source: false\n---\ngiven = 1"),
      ),
      "b.ipynb": notebook(code("hush()", { mystnb: { remove_code_source: true } })),
    },
    outputs: {
      "a.ipynb": notebook(
        printing({ tags: ["remove_output"] }),
        printing({ mystnb: { remove_code_outputs: true } }),
        printing({ output: false }),
      ),
    },
    "pages outside the book": {
      "_config.yml": "only_build_toc_files: true\nexclude_patterns: ['**old*']",
      "_toc.yml": "root: a\nchapters:\n- glob: more/*",
      "a.md": page("", fence("python", "given = 1")),
      "b.md": page("", fence("python", "hush()")),
      "more/old.md": page("", fence("python", "hush()")),
    },
  });
});

describe("other tools", () => {
  const SEPARATE = {
    "docs/a.md": "---\ntitle: A\n---\n{{ IDE('exo', MAX=3) }}",
    "docs/scripts/a/exo.py": "given = ...\n",
    "docs/scripts/a/exo_test.py": "assert hush\n",
  };
  const manifest = (example: string) => ({
    "a/.docs/instructions.md": "# A\n\nSecond",
    "a/.docs/introduction.md": "First",
    "a/.meta/config.json": JSON.stringify({ files: { solution: ["b.py"], exemplar: [example] } }),
    "a/b.py": "given = ...\n",
    [`a/${example}`]: "hush = 1\n",
  });

  agrees({
    "the files of Pyodide-MkDocs-Theme": {
      ...SEPARATE,
      "docs/scripts/a/exo_corr.py": "hush = 1\n",
      "docs/scripts/a/exo_VIS_REM.md": page("", fence("python", "hush()")),
    },
    "its secret tests, with no solution": SEPARATE,
    "Exercism's manifest": manifest("model/c.py"),
    "the tags that nbconvert is told to remove": {
      "jupyter_nbconvert_config.py": 'c.TagRemovePreprocessor.remove_cell_tags = {"my_key"}',
      "a.ipynb": notebook(code("given = 1"), text("hush", { tags: ["my_key"] })),
    },
    "the drafts of MkDocs": {
      "mkdocs.yml": "draft_docs: |\n  next/ # soon\n  !next/a.md",
      "docs/next/a.md": page("", fence("python", "given = 1")),
      "docs/next/b.md": page("", fence("python", "hush()")),
    },
  });

  test.each([undefined, "a/**"])("Exercism's roles hold under the glob %s", async (glob) => {
    const { pages } = await gate(manifest(".meta/example.py"), { glob });
    expect(pages).toMatchObject([
      { path: "a/.meta/example.py", starter: "given = ...\n", code: "" },
    ]);
    expect(pages[0].blocks).toMatchObject([{ markdown: "First" }, { markdown: "Second" }]);
  });
});
