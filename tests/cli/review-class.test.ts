import iconv from "iconv-lite";
import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workspace, type Files } from "./run.ts";
import { zip } from "./zip.ts";

const SORTED = "call/subroutine/builtin/sorted";
const RECURSION = "def/subroutine/recursive";
const GOOD = "def size(xs):\n    return 1 + size(xs[1:]) if xs else 0\n";
const BAD = "def size(xs):\n    return 1 + size(sorted(xs)[1:]) if xs else 0\n";
const STARTER = "def show(xs):\n    print(sorted(xs))\n\n\ndef size(xs):\n    pass\n";
const TEST = "from size import size\n\n\ndef test_size():\n    assert size(sorted([1])) == 1\n";
const TOP = "def top(xs):\n    return sorted(xs)[-1]\n";
const LIBRARY = "def draw(xs):\n    return sorted(xs)\n";
const PDF = "%PDF-1.7\n";

const COURSE = {
  "course/size.py": `# herbarium: requires:${RECURSION}\n# herbarium: forbids:${SORTED}\n${GOOD}`,
  "course/size_starter.py": STARTER,
  "course/test_size.py": TEST,
  "course/top.py": `# herbarium: forbids:flow/loop\n${TOP}`,
  "course/drawing.py": LIBRARY,
};

const notebook = (...cells: string[]) =>
  JSON.stringify({
    nbformat: 4,
    cells: cells.map((source) => ({
      cell_type: source.startsWith("## ") ? "markdown" : "code",
      metadata: {},
      source,
    })),
  });

const under = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, data]) => [`${folder}/${path}`, data]));

const asking = (...exercises: string[]) =>
  exercises.flatMap((it) => ["--exercise", `course/${it}`]);

function statusesOf(stdout: string): Record<string, string> {
  const row = ({ student, exercises }) => [
    student,
    exercises.map(({ status }) => status).join(" "),
  ];
  return Object.fromEntries(JSON.parse(stdout).students.map(row));
}

/** The statuses of each student in a zip, or in a folder of these files. */
function review(download: Files | Buffer, ...exercises: string[]) {
  const isZip = Buffer.isBuffer(download);
  const { run } = workspace({
    ...COURSE,
    ...(isZip ? { "in.zip": download } : under("in", download)),
  });
  const named = asking(...(exercises.length > 0 ? exercises : ["size.py"]));
  const { stdout, stderr } = run("review", "--class", isZip ? "in.zip" : "in", ...named, "--json");
  expect(stdout, stderr).not.toBe("");
  return statusesOf(stdout);
}

describe("downloads", () => {
  const paragraphs = (code: string) =>
    code.replace(
      /^( *)(.+)$/gm,
      (_, margin, line) => `<p>${"&nbsp; ".repeat(margin.length / 2)}${line}</p>`,
    );

  test.each([
    ["in folders", "/"],
    ["in folders, before version 4.1", "_/"],
    ["without folders", "_"],
  ])("Moodle, %s", (_, gap) => {
    const file = (who: string, name: string) => `${who}_assignsubmission_file${gap}${name}`;
    const text = (who: string) => `${who}_assignsubmission_onlinetext${gap}onlinetext.html`;
    const files = {
      [file("Zoé O'Neil_11", "size.py")]: GOOD,
      [text("Zoé O'Neil_11")]: "<p>I tried sorted() at first, sorry.</p>",
      [file("Max Li_12", "size.py.txt")]: BAD,
      [file("Max Li_13", "work.zip")]: zip({
        "work/size.py": GOOD,
        "__MACOSX/work/._size.py": "\0\x05",
      }),
      [text("Ada_14")]: `<!DOCTYPE html><html><body>${paragraphs(BAD)}</body></html>`,
      [text("Bo_15")]: `<p>Here it is:</p><pre>${GOOD}</pre>`,
      [text("Cy_16")]: "<p>def size(xs):<br>return 0</p>",
      [text("Di_17")]: "<p></p>",
      [file("Ed_18", "size.pdf")]: PDF,
      [file("Flo_19", "Untitled.ipynb")]: notebook("%matplotlib inline", GOOD),
      [text("Gil_20")]:
        '<p>def size(xs):</p><p style="padding-left: 40px;">return xs &gt; [] and size(xs[1:])</p>',
    };
    const expected = {
      "Zoé O'Neil": "ok",
      "Max Li (12)": "failed",
      "Max Li (13)": "ok",
      Ada: "failed",
      Bo: "ok",
      Cy: "unreadable",
      Di: "missing",
      Ed: "unreadable",
      Flo: "ok",
      Gil: "ok",
    };
    expect(review(zip(files))).toEqual(expected);
    expect(review(under("CS1-Size-42", files))).toEqual(expected);
  });

  test("Canvas", () => {
    const page = (body: string) =>
      `<html><head><title>Size: Eve</title></head><body>\n<h1>Size: Eve</h1>\n<div style="margin: 20px auto;">\n  ${body}\n</div>\n</body></html>`;
    const files = {
      "kingada_LATE_101_9001_size-2.py": GOOD,
      "kingada_101_8001_size.py": BAD,
      "student2_102_9002_main.py": "from helper import size\nprint(size([]))\n",
      "student2_102_9003_helper-1.py": GOOD,
      "de_la_cruzjo_103_9004_part-1.py": BAD,
      "de_la_cruzjo_103_9005_part-2.py": GOOD,
      "li--max_late_104_9006_2024_10_size.py-1.txt": GOOD,
      "doeeve_105_text.html": page(`<pre>${GOOD}</pre>`),
      "doejo_LATE_106_link.html": page('<a href="/repository">Click here</a>'),
      "LATE_anon_x7Kq2_9007_size.py": BAD,
    };
    expect(review(zip(files))).toEqual({
      kingada: "ok",
      student2: "ok",
      de_la_cruzjo: "failed",
      "li--max": "ok",
      doeeve: "ok",
      doejo: "unreadable",
      anon_x7Kq2: "failed",
    });
  });

  test("GitHub Classroom, with a template that the course does not hold", () => {
    const repository = (login: string, code: string) =>
      under(`week-3-${login}`, {
        ".git/HEAD": "ref",
        ".github/classroom/run.py": "sorted([])\n",
        "README.md": "# Size\n",
        "marks.csv": "1,2\n",
        "plotting.py": "def plot(xs):\n    return sorted(xs)\n",
        "tests/test_all.py": TEST,
        "size.py": code,
      });
    const files = {
      ...repository("ada-k", GOOD),
      ...repository("max", BAD),
      ...repository("zoe99", GOOD),
      ...repository("idle", STARTER.replaceAll("\n", "\r\n")),
    };
    const expected = { "ada-k": "ok", max: "failed", zoe99: "ok", idle: "missing" };
    expect(review(files)).toEqual(expected);
    expect(review(zip(under("week-3-submissions", files)))).toEqual(expected);
  });

  test("a file or a folder for each student, beside the teacher's files", () => {
    const files = {
      "ada.py": GOOD,
      "ada.pdf": PDF,
      "student-1.py": STARTER,
      "student-2/main.py": BAD,
      "hw_2024_10_bo.py": GOOD,
      "hw_2024_10_cy.zip": zip({ "size.py": BAD }),
      "test_size.py": TEST,
      "marks.csv": "",
      ".DS_Store": "",
    };
    expect(review(files)).toEqual({
      ada: "ok",
      "student-1": "missing",
      "student-2": "failed",
      hw_2024_10_bo: "ok",
      hw_2024_10_cy: "failed",
    });
    expect(review({ "ada/size.py": GOOD, "ada/extra.py": "sorted([])\n" })).toEqual({
      ada: "failed",
    });
  });

  test("several paths are downloads, or students", () => {
    const { run, path } = workspace({
      ...COURSE,
      "CS1-Size-7.zip": zip({ "Ada_1_assignsubmission_file/main.py": "x = 1\n" }),
      "CS1-Top-8.zip": zip({ "Ada_5_assignsubmission_file/main.py": "x = 1\n" }),
      "bo.zip": zip({ "project/size.py": GOOD }),
      "cy.zip": zip({ "project/size.py": BAD }),
      "di.zip": "PK",
    });
    mkdirSync(path("ed"));
    const paths = ["CS1-Size-7.zip", "CS1-Top-8.zip", "bo.zip", "cy.zip", "di.zip", "ed"];
    const { stdout } = run("review", "--class", ...paths, ...asking("size.py", "top.py"), "--json");
    expect(statusesOf(stdout)).toEqual({
      Ada: "failed ok",
      bo: "ok missing",
      cy: "failed missing",
      di: "unreadable unreadable",
      ed: "missing missing",
    });
  });

  test.each([
    ["utf-8", ["Zoé Müller".normalize("NFD"), "José"]],
    ["cp850", ["Zoé Müller", "João"]],
    ["cp866", ["Иванов Пётр", "Смирнова Анна"]],
    ["cp932", ["山田 ソラ", "佐藤 はなこ"]],
  ])("names in %s, with either slash", (encoding, [first, second]) => {
    const files = {
      [`class/${first}/size.py`]: GOOD,
      [`class\\${second}\\size.py`]: BAD,
      "__MACOSX/._class": "",
    };
    const download = zip(files, { encodeName: (name) => iconv.encode(name, encoding) });
    expect(review(download)).toEqual({ [first.normalize()]: "ok", [second]: "failed" });
  });

  test("a damaged download stops the review", () => {
    const { run } = workspace({ ...COURSE, "in.zip": zip({ "ada.py": GOOD }).subarray(0, 60) });
    expect(run("review", "--class", "in.zip", ...asking("size.py"))).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^in\.zip: this zip is damaged.*\n {2}Download it again.*\n$/),
    });
  });
});

describe("a student", () => {
  test("is never ok for work that was not read", () => {
    const nested = (depth: number): Buffer =>
      zip(depth > 1 ? { "a.zip": nested(depth - 1) } : { "size.py": GOOD });
    const padded = `#${" ".repeat(1.5 * 2 ** 20)}.\n`;
    const works: Record<string, Files> = {
      cut: { "size.py": GOOD, "more.zip": zip({ "a.py": BAD }).subarray(0, 50) },
      corrupt: { "a.zip": zip({ "size.py": GOOD }, { declared: { crc: 1 } }) },
      locked: { "a.zip": zip({ "size.py": GOOD }, { declared: { flags: 1 } }) },
      huge: { "a.zip": zip({ "size.py": GOOD }, { declared: { size: 2 ** 31 } }) },
      understated: {
        "a.zip": zip({ "size.py": GOOD + " ".repeat(10 ** 6) }, { declared: { size: 9 } }),
      },
      endless: { "a.zip": zip({ "a.py": padded, "b.py": padded, "size.py": padded + GOOD }) },
      deep: { "a.zip": nested(4) },
      rar: { "size.py": GOOD, "rest.rar": "Rar!" },
      printed: { "size.py.pdf": PDF, "helper.py": GOOD.replaceAll("size", "f") },
      picture: { "IMG_1.HEIC": "", "__init__.py": "", "size.py": STARTER },
      java: { "Size.java": "class Size {}" },
      rich: { "size.py": "{\\rtf1 def size}" },
      damaged: { "size.ipynb": "{" },
    };
    const files = Object.assign({}, ...Object.entries(works).map(([name, it]) => under(name, it)));
    expect(review(files)).toEqual(
      Object.fromEntries(Object.keys(works).map((it) => [it, "unreadable"])),
    );
  });

  test("gets no credit for a link to the solution", () => {
    const { run, path } = workspace({ ...COURSE, "in/ada/README.md": "", "in/bo/size.py": GOOD });
    symlinkSync(path("course/size.py"), path("in/ada/size.py"));
    const { stdout } = run("review", "--class", "in", ...asking("size.py"), "--json");
    expect(statusesOf(stdout)).toEqual({ ada: "unreadable", bo: "ok" });
  });

  test("is never failed for code that is not theirs", () => {
    const beside: Record<string, Files> = {
      environment: {
        "env/pyvenv.cfg": "",
        "env/bin/rst2html.py": LIBRARY,
        "env/lib/python3.12/site-packages/pip/x.py": LIBRARY,
      },
      windows: { "venv/Scripts/activate_this.py": LIBRARY, "venv/Lib/os.py": LIBRARY },
      unmarked: { "venv/lib/x.py": LIBRARY, "my_env/pyvenv.cfg": "", "my_env/x.py": LIBRARY },
      driver: { "mytests.py": "from size import *\nsorted([])\n", "test.py": "sorted([])\n" },
      exported: { "size.html": `<pre>${BAD}</pre>` },
      checkpoint: { ".ipynb_checkpoints/size-checkpoint.ipynb": notebook(BAD) },
      tests: {
        "test_size.py": `${TEST}x = (\n`,
        "conftest.py": TOP,
        "check.py": "import size\nsorted([])\n",
      },
      library: { "drawing.py": LIBRARY, "setup.py": "import setuptools\nsorted([])\n" },
      starter: { "size.py": STARTER.replace(/def size[^]*/, GOOD) },
      other: { "top.py": TOP.replace("-1", "0") },
      report: { "report.pdf": PDF, "notes.txt": "print(sorted(xs))\n" },
    };
    const works = Object.entries(beside).map(([name, it]) =>
      under(name, { "size.py": GOOD, ...it }),
    );
    const files: Files = Object.assign({}, ...works);
    const expected = Object.fromEntries(Object.keys(beside).map((it) => [it, "ok"]));
    expect(review(files)).toEqual(expected);
    expect(review(zip(files))).toEqual(expected);
  });

  test("is judged on all their own code, whatever its name", () => {
    const files = {
      "hiding/size.py": `from test_x import draw\n${GOOD}`,
      "hiding/test_x.py": `${LIBRARY}assert draw\n`,
      "named/test.py": `${GOOD}assert size([]) == 0\n`,
      "inside/venv/pyvenv.cfg": "",
      "inside/venv/main.py": BAD,
      "typed/answer.txt": GOOD,
      "invalid/size.py": "def size(:\n",
      "blank/size.py": "# Later\n",
      "stub/size.ipynb": notebook(
        'def size(xs):\n    """Counts."""\n    raise NotImplementedError()',
      ),
      "blank/env/pyvenv.cfg": "home = /usr\n",
    };
    expect(review(files)).toEqual({
      hiding: "failed",
      named: "ok",
      inside: "failed",
      typed: "ok",
      invalid: "failed",
      blank: "missing",
      stub: "missing",
    });
  });
});

describe("several exercises", () => {
  test("each gets the files, or the functions, that answer it", () => {
    const files = {
      "named/Size (1).py": GOOD,
      "named/my_top_v2.py": "from extra import best\n",
      "named/extra.py": "for best in []:\n    pass\n",
      "folders/size/main.py": BAD,
      "folders/top/main.py": "print(1)\n",
      "defined/a.py": TOP,
      "together/all.py": `${GOOD}\n${TOP}\nprint(sorted(top([1])))\n`,
      "unnamed/size.py": GOOD,
      "unnamed/untitled.py": "print(1)\n",
      "printed/size.pdf": PDF,
      "helped/size.py": `import aid\n${GOOD}`,
      "helped/aid.py": "x = 1\n",
      "helped/marks.txt": "1 2\n",
      "loose_size.py": GOOD,
      "loose-top.py": TOP,
    };
    expect(review(files, "size.py", "top.py")).toEqual({
      named: "ok failed",
      folders: "failed ok",
      defined: "missing ok",
      together: "ok ok",
      unnamed: "ok unreadable",
      printed: "unreadable missing",
      helped: "ok missing",
      loose: "ok ok",
    });
  });

  test("folders whose solutions have one name are told apart", () => {
    const { run } = workspace({
      "course/size/solution.py": COURSE["course/size.py"],
      "course/top/solution.py": "# herbarium: forbids:flow/loop\nprint(1)\n",
      "in/ada/top.py": "while x: print(1)\n",
      "in/bo/size/solution.py": GOOD,
    });
    const { stdout } = run(
      "review",
      "--class",
      "in",
      ...asking("size/solution.py", "top/solution.py"),
      "--csv",
    );
    expect(stdout).toMatch(
      /^student,course.size.solution\.py,course.top.*\nada,missing,failed,.*\nbo,ok,missing,/,
    );
  });

  test("a notebook answers each section under its heading", () => {
    const sheet = (first: string, second: string) =>
      notebook("## Exercise 1", first, "## Exercise 2", second);
    const { run } = workspace({
      "course/sheet.ipynb": sheet(
        `# herbarium: forbids:${SORTED}\nprint(1)`,
        "# herbarium: forbids:flow/loop\nprint(2)",
      ),
      "in/ada.ipynb": sheet("for x in y: print(x)", "print(sorted(y))"),
      "in/bo/sheet.ipynb": sheet("print(sorted(y))", "# Your code here"),
      "in/cy/ex01.py": "print(1)\n",
      "in/cy/Q2.py": "while x: print(1)\n",
    });
    const both = asking("sheet.ipynb#exercise-1", "sheet.ipynb#exercise-2");
    const { stdout } = run("review", "--class", "in", ...both, "--json");
    expect(statusesOf(stdout)).toEqual({ ada: "ok ok", bo: "failed missing", cy: "ok failed" });
  });
});

test("the reports", () => {
  const { run } = workspace({
    ...COURSE,
    "in/=Zoé/size.py": GOOD,
    "in/ada/size.py": BAD,
    "in/bo/size.py": "print(sorted([]))\n",
    "in/cy/size.pdf": PDF,
  });
  const report = (...flags: string[]) =>
    run("review", "--class", "in", ...asking("size.py"), ...flags);
  const [forbidden, lacking] = [
    `must not use: sorted() (${SORTED})`,
    `must use: recursion (${RECURSION})`,
  ];
  expect(report()).toEqual({
    status: 1,
    stderr: "",
    stdout: `ada
  in/ada/size.py:2: ${forbidden}

bo
  ${lacking}
  in/bo/size.py:1: ${forbidden}

cy
  in/cy/size.pdf: is no script or notebook

student  size.py
=Zoé     ok
ada      failed
bo       failed
cy       unreadable

Reviewed 4 students: 1 ok, 2 failed, 1 unreadable.

Rules broken most:
  2 students  ${forbidden}
  1 student   ${lacking}
`,
  });
  expect(report("--csv").stdout).toBe(`\uFEFFstudent,size.py,id,findings
'=Zoé,ok,,
ada,failed,,size.py:2: ${forbidden}
bo,failed,,${lacking} | size.py:1: ${forbidden}
cy,unreadable,,size.pdf: is no script or notebook
`);
  expect(JSON.parse(report("--json").stdout).students[1].exercises).toEqual([
    {
      exercise: "size.py",
      status: "failed",
      files: ["in/ada/size.py"],
      findings: [
        {
          kind: "forbidden",
          rule: SORTED,
          file: "in/ada/size.py",
          lines: [[2, 2]],
          message: forbidden,
        },
      ],
    },
  ]);
  expect(run("review", "--class", "in/=Zoé/size.py", "in/=Zoé", ...asking("size.py")).status).toBe(
    0,
  );
});

test("without --class, files that are passed over give no all-clear", () => {
  const { run } = workspace({ ...COURSE, "in/ada.py": GOOD, "in/bo.zip": zip({ "size.py": BAD }) });
  const report = (...words: string[]) => run("review", ...words, ...asking("size.py"));
  expect(report("in")).toMatchObject({
    status: 1,
    stdout: "Reviewed 1 submission: 0 failed, and 1 other file could not be reviewed.\n",
  });
  expect(JSON.parse(report("in", "--json").stdout)).toMatchObject({
    ok: false,
    passedOver: ["in/bo.zip"],
  });
  expect(report("in", "--csv").stdout).toContain("in/bo.zip,unread");
  expect(report("in/bo.zip")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--class"),
  });
});
