import { describe, expect, test } from "vitest";
import { workspace } from "./run.ts";

const SORTED = "call/subroutine/builtin/sorted";
const RECURSION = "def/subroutine/recursive";
const RECURSIVE = "def size(xs):\n    return 1 + size(xs[1:]) if xs else 0\n";
const SORTING = '"""Mine."""\n\nprint(sorted(marks))\n';

const COURSE = {
  "course/size.py": `# herbarium: requires:${RECURSION}\n${RECURSIVE}`,
  "course/size.md": `---\ntitle: Size\nforbids: ${SORTED}\n---\nCount the items.\n`,
  "course/hello.py": 'print("Hello")\n',
};

const notebook = (...cells: string[]) =>
  JSON.stringify({
    nbformat: 4,
    cells: cells.map((source) => ({
      cell_type: "code",
      metadata: { tags: ["remove-cell"] },
      source,
    })),
  });

/** By file, the kind, rule and lines of each finding. */
function findingsOf(stdout: string) {
  const { submissions } = JSON.parse(stdout);
  const brief = ({ kind, rule, lines }) =>
    [kind, rule ?? [], ...lines.map(([it]) => it)].flat().join(" ");
  return Object.fromEntries(submissions.map(({ file, findings }) => [file, findings.map(brief)]));
}

describe("review", () => {
  test("tells each broken rule with its lines, and fails", () => {
    const { run } = workspace({ ...COURSE, "in/ada.py": SORTING, "in/max.py": RECURSIVE });
    expect(run("review", "in", "--exercise", "course/size.py")).toEqual({
      status: 1,
      stderr: "",
      stdout: `in/ada.py: must use: recursion (${RECURSION})
in/ada.py:3: must not use: sorted() (${SORTED})

Reviewed 2 submissions: 1 failed.
`,
    });
    expect(run("review", "in/max.py", "--exercise", "course/size.md").status).toBe(0);
  });

  test("takes every script and notebook, and a bad one costs only itself", () => {
    const { run } = workspace({
      ...COURSE,
      "in/__init__.py": RECURSIVE,
      "in/bob/.size_test.py": `${RECURSIVE}# BEGIN SOLUTION\nsorted(x)\n# END SOLUTION\n`,
      "in/blank.py": "\n",
      "in/broken.py": "x = 1\nprint(x\n",
      "in/cells.ipynb": notebook(RECURSIVE, "if x", "%matplotlib inline\nsorted(x)"),
      "in/.ipynb_checkpoints/cells.ipynb": notebook(SORTING),
      "in/damaged.ipynb": "{",
      "in/eve.zip": "PK",
    });
    const { stdout, stderr } = run("review", "in", "--exercise", "course/size.py", "--json");
    expect(findingsOf(stdout)).toEqual({
      "in/__init__.py": [],
      "in/blank.py": ["invalid"],
      "in/bob/.size_test.py": [`forbidden ${SORTED} 4`],
      "in/broken.py": ["invalid 2"],
      "in/cells.ipynb": ["invalid 1", `forbidden ${SORTED} 1`],
      "in/damaged.ipynb": ["invalid 1"],
    });
    expect(stdout).toContain("in cell 3, line 2");
    expect(stderr).toContain("in/eve.zip");
  });

  test("writes cells that a spreadsheet does not run", () => {
    const { run } = workspace({ ...COURSE, '=1+1,"a".py': RECURSIVE, "b.py": RECURSIVE + SORTING });
    const { stdout } = run(
      "review",
      '=1+1,"a".py',
      "b.py",
      "--exercise",
      "course/size.py",
      "--csv",
    );
    expect(stdout.split("\n")).toEqual([
      "file,finding,rule,lines,message",
      `"'=1+1,""a"".py",ok,,,`,
      `b.py,forbidden,${SORTED},L5,must not use: sorted() (${SORTED})`,
      "",
    ]);
  });

  test("follows the syllabus: its rules, and with --after the constructs that it has taught", () => {
    const { run } = workspace({
      "herbarium.yaml": "content: course\n",
      "course/week/hello.py": 'print("Hello")\n',
      "course/week/wait.py": 'while input():\n    print("Hello")\n',
      "course/syllabus.yaml": `lessons:
  - { title: One, studied: week/hello.py, assigned: week/hello.py, forbids: "**/input" }
  - { title: Two, studied: week/wait.py }
rules:
  week/h*: { requires: [[flow/loop, contains, "**/eval"]] }
`,
      "a.py": 'while input():\n    print(ascii("Hello"))\n',
    });
    const after = (lesson: string) =>
      findingsOf(
        run("review", "a.py", "--exercise", "week/hello.py", "--after", lesson, "--json").stdout,
      )["a.py"];
    const broken = ["missing flow/loop contains **/eval", "forbidden **/input 1"];
    expect(after("2")).toEqual(broken);
    expect(after("1")).toEqual([...broken, "untaught flow/loop/while 1"]);
  });

  test("stops at a rule that could never apply, and at an unknown exercise", () => {
    const { run } = workspace({
      ...COURSE,
      "course/hello.py": "x = 1\n# herbarium: forbids:sorted\n",
    });
    expect(run("review", "course/size.py", "--exercise", "course/hello.py")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: `hello.py:2: no taxon matches "sorted" in this rule\n  Did you mean "${SORTED}"?\n`,
    });
    expect(run("review", "course/size.py", "--exercise", "course/size.py").status).toBe(0);
    expect(run("review", "course", "--exercise", "none.py").stderr).toContain("no such exercise");
  });
});

describe("check", () => {
  test("verifies that solutions obey, even without a syllabus", () => {
    const { run, write } = workspace(COURSE);
    const { status, stdout } = run("check", "course", "--json");
    expect([status, JSON.parse(stdout).rules]).toEqual([
      0,
      [
        {
          program: "size.py",
          requires: [RECURSION],
          forbids: [SORTED],
          checked: true,
          findings: [],
        },
      ],
    ]);
    write("course/size.py", SORTING);
    expect(run("check", "course")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("course/size.py:3: must not use: sorted()"),
    });
  });

  test("leaves alone the prerequisites that a course lists under the same key", () => {
    const sheet = (requires: string) => `---\ntitle: Sum\nrequires: ${requires}\n---\nAdd.\n`;
    const { run, write } = workspace({ ...COURSE, "course/basics/intro.py": "print(1)\n" });
    for (const listed of ["[loops, Lesson 3]", "[basics/intro, old/for.md]", "{ python: 3.9 }"]) {
      write("course/sum.md", sheet(listed));
      expect(run("check", "course", "--strict")).toMatchObject({ status: 0, stderr: "" });
    }
    write("course/sum.md", sheet("recursive"));
    expect(run("check", "course", "--strict")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/sum\.md:3: taken for prerequisites.*\n.*Did you mean/),
    });
    expect(run("review", "course/hello.py", "--exercise", "course/sum.md").stderr).toContain(
      `Did you mean "${RECURSION}"?`,
    );
    write("course/sum.md", sheet("flow/loop/whlie"));
    expect(run("check", "course").status).toBe(1);
  });

  test("fails on rules that bind no program", () => {
    const syllabus = "lessons: [{ title: One }]\nrules:\n  helo.py: { forbids: flow/loop }\n";
    const { run } = workspace({ ...COURSE, "course/syllabus.yaml": syllabus });
    expect(run("check", "course")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('syllabus.yaml:3: no program matches "helo.py"'),
    });
  });
});

test("a course counts the main guard of a program that defines nothing else, and collect does not", () => {
  const guard = 'if __name__ == "__main__":\n    while x:\n        f()\n';
  const { run, read } = workspace({
    "course/script.py": guard,
    "course/module.py": `def f():\n    g()\n${guard}`,
    "course/syllabus.yaml": "lessons: [{ title: One, assigned: [script.py, module.py] }]\n",
  });
  const { untaught } = JSON.parse(run("check", "course", "--json").stdout).syllabus;
  const loops = untaught.filter(({ concepts }) =>
    concepts.some(({ taxon }) => taxon === "flow/loop/while"),
  );
  expect(loops.map(({ program }) => program)).toEqual(["script.py"]);
  run("collect", "course");
  expect(read("course_db.json")).not.toContain("flow/loop");
});
