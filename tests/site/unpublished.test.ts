import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createProject, readTree, runBuild } from "../browser/support/project.ts";

/** Whatever must stay out of the site is marked with one word. */
const SECRET = /hush/i;
const svg = (text: string) => `<svg xmlns="http://www.w3.org/2000/svg"><desc>${text}</desc></svg>`;

const notebook = (title: string, code: string) =>
  JSON.stringify({
    nbformat: 4,
    cells: [
      { cell_type: "markdown", source: `# ${title}` },
      { cell_type: "code", source: code, outputs: [{ output_type: "stream", text: "hush" }] },
    ],
  });

const project = createProject({
  options: {
    practice: true,
    publish: { never: ["exams", "content/drafts/**", "*_paired.md"], statement: ["homework/*.py"] },
  },
  files: { "outside.svg": svg("hush") },
  content: {
    "hush_hinted.py":
      '"""Hush title\n\n![](figure.svg)"""\nimport hushlib\n# herbarium: meta/publish/never\n',
    "figure.svg": svg("hush"),
    "hush_front.md": "---\ntitle: Hush\npublish: never\n---\n```python\nhush = 1\n```\n",
    "hush_typo.py": "hush = 1  # herbarium: meta/publish/nevr\n",
    "hush_broken.py": "# herbarium: meta/publish/never\nhush = (\n",
    "exams/hush_final.py": "def solve():\n    return 'hush'\n",
    "exams/hush_final.md": "# Hush\n\nThe hush statement.\n",
    "homework/sum.py":
      '"""Sum of squares\n\nAdd the squares up."""\nfor hush in range(3):\n    print(hush)  # hush\n',
    "homework/broken.py": '"""Mend me"""\nhush hush = "hush"\n',
    "product.py": '"""Product"""\n# herbarium: meta/publish/statement\nwhile hush:\n    pass\n',
    "notes.md":
      "---\ntitle: Notes\npublish: statement\n---\nCount. <!-- hush -->\n\n```python\nhush = 1\n```\n",
    "unclosed.py":
      '# herbarium: meta/publish/statement\n"""Unclosed\n\nhush = 1\ndef f():\n    """\n    Doc\n    """\n',
    "drafts/hush_draft.py": "hush = 1\n",
    "hush_paired.py": "hush = 1\n",
    "hush_paired.md": "# Hush\n",
    "hush_cells.ipynb": notebook("Hush", "hush = 1  # herbarium: meta/publish/never"),
    "cells.ipynb": notebook("Cells", "def hush(): ...  # herbarium: meta/publish/statement"),
    "earlier_build/_astro/page.css": "",
    "earlier_build/sources/hush_hinted.py": "import hushlib\n",
    "pipelines/revision.py":
      '# Before hush_final.py\n[{"operation": "exclude", "data": ["exams/hush_.*.py", "hush_hinted.py"]}]\n',
    "descriptions.yaml": "flow/loop:\n  text: As in hush_final.py.\n",
    "importer.py": "from exams.hush_final import solve\nimport hush_hinted as h\nprint(solve())\n",
    "invalid_importer.py": "import hush_hinted\nprint 'x'\n",
    "links.py": "print(1)  # as in hush_hinted.py\n",
    "links.md": [
      "# Links",
      "[The exam](exams/hush_final.py), [hush_front.md](hush_front.md), [sum](homework/sum.py)",
      "![a](homework/sum.py) ![b](../outside.svg) ![c](disguised.svg) ![d](escaping.svg) ![e](shown.svg)",
    ].join("\n\n"),
    "kata/README.md": "# Kata\n\n```text\nshown sample\n```\n",
    "kata/kata.py": "def answer(): ...\n",
    "kata/kata_test.py":
      "from kata import answer\ndef test_shown():\n    assert answer()\n### BEGIN HIDDEN TESTS\ndef test_hush():\n    assert answer() == 'hush'\n### END HIDDEN TESTS\n",
    "kata/.meta/example.py":
      "def answer():\n    \"\"\"\n    >>> answer()\n    'hush'\n    \"\"\"\n    return 'hush'\nassert answer() == 'hush'\n",
    "homework/reuse.py": '"""Reuse"""\ndef hush():\n    return 1\n',
    "reuser.py": "import homework.reuse\n",
    "shown.svg": svg("shown"),
    "unused.svg": svg("hush"),
    "syllabus.yaml":
      "lessons:\n  - title: One\n    studied: [links.py, hush_hinted.py]\n    assigned: [exams/hush_final.py]\n",
  },
});
let files: Map<string, string>;
let log: string;

beforeAll(async () => {
  const content = join(project.root, "content");
  symlinkSync(join(content, "homework/sum.py"), join(content, "disguised.svg"));
  symlinkSync(join(project.root, "outside.svg"), join(content, "escaping.svg"));
  symlinkSync(join(content, "exams/hush_final.py"), join(content, "shortcut.py"));
  const build = await runBuild(project.root);
  expect(build, build.log).toMatchObject({ ok: true });
  log = build.log;
  files = readTree(project.dist);
});
afterAll(project.remove);

test("no output file has a name or a word that is held back", () => {
  const leaks = [...files].filter(([path, text]) => SECRET.test(path) || SECRET.test(text));
  expect(leaks.map(([path]) => path)).toEqual([]);
});

test("an exercise is checked with what is visible of it alone", () => {
  const exercises = [...files].filter(([path]) => path.startsWith("data/practice/"));
  const [, kata] = exercises.find(([path]) => path.includes("/kata/"))!;
  expect(JSON.parse(kata)).toMatchObject({ starter: "def answer(): ...\n", solution: "" });
  expect(kata).toContain("test_shown");
  expect(JSON.parse(files.get("data/practice/reuser.json")!).setup.files).toEqual({
    "homework/reuse.py": "",
  });
  expect(JSON.parse(files.get("data/practice/cells--ipynb.json")!).checks).toEqual([]);
});

test("only programs published in full can be downloaded", () => {
  const sources = [...files.keys()].filter((path) => path.startsWith("sources/")).sort();
  expect(sources).toEqual([
    "sources/importer.py",
    "sources/invalid_importer.py",
    "sources/kata/kata.py",
    "sources/links.py",
    "sources/reuser.py",
  ]);
});

test("a program whose code is held back keeps its statement and its taxa", () => {
  const page = files.get("programs/homework/sum/index.html");
  expect(page).toContain("Add the squares up.");
  expect(page).toContain("/course/taxa/flow/loop/for/arithmetic/");
  expect(page).toContain("The code of this program is not published.");
  expect(files.get("taxa/flow/loop/for/index.html")).toContain("Sum of squares");
});

test("an importer keeps the rest of its code", () => {
  expect(files.get("sources/importer.py")).toMatch(/^from •+ import solve\nimport •+ as h\nprint/);
});

test("a link to an unpublished program keeps its text, and others still lead somewhere", () => {
  expect(files.get("programs/links/index.html")).toMatch(
    /<p>The exam, •+, <a href="\/course\/programs\/homework\/sum\/">sum<\/a>/,
  );
});

test("the one image of a published statement is emitted, and the teacher hears of the others", () => {
  const images = [...files].filter(([path]) => path.startsWith("images/"));
  expect(images.map(([, text]) => text)).toEqual([svg("shown")]);
  expect(log).toContain('links.md: the statement shows "../outside.svg"');
});

test("the pages that mention unpublished programs are still built", () => {
  const pages = ["programs/unclosed", "programs/cells--ipynb", "pipelines/revision", "lessons"];
  expect(pages.filter((page) => !files.has(`${page}/index.html`))).toEqual([]);
});

test("no output file tells where the teacher's files are", () => {
  const leaks = [...files].filter(([, text]) => text.includes(project.root));
  expect(leaks.map(([path]) => path)).toEqual([]);
});
