import { describe, expect, test } from "vitest";
import { workspace } from "../cli/run.ts";

/** A small taxonomy, so that costs do not move with the default one. */
const TAXONOMY = `Taxa\tLabels
call/print\tfree_call:print
flow/for\tloop:for
flow/while\tloop:while
def/function\tfunction:.*
`;

const SYLLABUS = `lessons:
  - title: Printing
    studied: [hello.py]
    assigned:
      - secret.py
  - title: Loops
    studied: [count.py]
    taught: [flow/while]
`;

const course = (files = {}) =>
  workspace({
    "taxonomy.tsv": TAXONOMY,
    "c/hello.py": "print(1)\n",
    "c/count.py": "for i in x:\n    print(i)\n",
    "c/both.py": "for i in x:\n    while i:\n        print(i)\n",
    "c/secret.py": '"""Exam"""\n# herbarium: meta/publish/never\n\nwhile x:\n    print(x)\n',
    "c/syllabus.yaml": SYLLABUS,
    ...files,
  });

const feature = (lines) =>
  "## Feature `shout`\n\n```scm\n(call) @match\n```\n\n```python\nx = 1\nf()\n```\n\n" +
  `| Label | Lines |\n|--|--|\n| \`shout\` | ${lines} |\n`;

describe("check", () => {
  test("fails on an unpublished exam, with the concept, its lines and its lesson", () => {
    const { status, stdout } = course().run("check", "c");
    expect(status).toBe(1);
    expect(stdout).toContain(
      `c/syllabus.yaml:5: secret.py, assigned in lesson 1, needs 1 concept not yet taught (cost 0.75, tolerance 0)
  flow/while (while)
    at c/secret.py:4-5; it comes in lesson 2, "Loops"
  Assign it in lesson 2 or later`,
    );
    expect(stdout).toMatch(/never practised.*\n +lesson 2 +flow\/while, flow\/for\n/);
  });

  test("takes its tolerance from the syllabus, unless the flag gives one", () => {
    const { run } = course({ "c/syllabus.yaml": `tolerance: 0.75\n${SYLLABUS}` });
    expect(run("check", "c/syllabus.yaml")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("none fails, 1 within the tolerance"),
    });
    expect(run("check", "c", "--tolerance", "0.7").status).toBe(1);
    expect(run("check", "c", "--tolerance", "some").status).toBe(2);
  });

  test("in JSON, finds a concept in the file and on the lines that hold it", () => {
    const { stdout } = course({
      "c/tool.py": "# A tool.\ndef f():\n    return 1\n",
      "c/task.md":
        "---\ntitle: Task\n---\nText.\n\n```python\nimport tool\nfor i in x:\n    pass\n```\n",
      "c/syllabus.yaml": "lessons:\n- title: A\n  assigned: task.md\n",
    }).run("check", "c", "--json");
    const { ok, syllabus } = JSON.parse(stdout);
    expect(ok).toBe(false);
    expect(syllabus.untaught).toMatchObject([
      { program: "task.md", lesson: 1, line: 3, cost: 1.5 },
    ]);
    expect(syllabus.untaught[0].concepts).toEqual([
      { taxon: "def/function", file: "c/tool.py", lines: [[2, 3]], lesson: null },
      { taxon: "flow/for", file: "c/task.md", lines: [[8, 9]], lesson: null },
    ]);
  });

  test("fails on a misspelt program, and under --strict on one that cannot be checked", () => {
    const { run, write } = course({ "c/broken.py": "print(\n" });
    write("c/syllabus.yaml", "lessons:\n- title: A\n  assigned: [secrte.py]\n");
    expect(run("check", "c")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(
        ':3: no program matches "secrte.py"\n  Did you mean "secret.py"?',
      ),
    });
    write("c/syllabus.yaml", "lessons:\n- title: A\n  assigned: [broken.py]\n");
    expect(run("check", "c")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("broken.py has no valid Python code"),
    });
    expect(run("check", "c", "--strict").status).toBe(1);
  });

  test("runs the examples of features, with a folder or without", () => {
    const { run } = course({ "good.md": feature(2), "bad.md": feature(1), "bare/a.py": "f()\n" });
    expect(run("check", "good.md")).toMatchObject({
      status: 0,
      stdout: "Ran the examples of 1 feature.\n",
    });
    expect(run("check", "bad.md")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('bad.md:8: "shout" is expected on 1'),
    });
    expect(run("check", "bare", "--features", "good.md").status).toBe(0);
    const both = run("check", "c", "--tolerance", "1", "--features", "bad.md");
    expect(both).toMatchObject({ status: 1, stdout: expect.stringContaining("none fails") });
  });

  test("does not pass when there is nothing to check", () => {
    expect(course({ "bare/a.py": "f()\n" }).run("check", "bare")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("bare: there is no syllabus.yaml here"),
    });
  });

  test("follows herbarium.yaml", () => {
    const { run } = course({
      "herbarium.yaml": "content: c\ntaxonomy: other.tsv\n",
      "other.tsv": "Taxa\tLabels\ncall/print\tfree_call:print\n",
    });
    expect(run("check").status).toBe(0);
    expect(run("check", "-t", "taxonomy.tsv").status).toBe(1);
  });
});

describe("plan", () => {
  const programsOf = ({ stdout }) => JSON.parse(stdout).steps.map(({ program }) => program);

  test("orders every valid program, or those left after a lesson", () => {
    const { run } = course({ "c/broken.py": "print(\n" });
    const { steps } = JSON.parse(run("plan", "c", "--json").stdout);
    expect(steps[0]).toEqual({ program: "hello.py", cost: 0.75, new: ["call/print"] });
    expect(steps.map(({ cost }) => cost)).toEqual([0.75, 0.75, 0.25, 0]);
    expect(programsOf(run("plan", "c", "--json", "--after", "2"))).toEqual([
      "secret.py",
      "both.py",
    ]);
    expect(run("plan", "c", "--after", "3").stderr).toContain("there is no lesson 3");
    expect(run("plan", "c", "--cost", "linear").stdout).toMatch(/1 +2\.00 +hello\.py +print/);
  });

  test("goes toward a program or a taxon, but not through an exam", () => {
    const { run } = course();
    const expected = ["hello.py", "count.py", "both.py"];
    expect(programsOf(run("plan", "c", "--json", "--target", "both.py"))).toEqual(expected);
    expect(programsOf(run("plan", "c", "--json", "--target", "flow/while"))).toEqual(expected);
    expect(run("plan", "c", "--target", "flow/whlie")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Did you mean "flow/while"?'),
    });
  });

  test("drafts a syllabus without the exam, and replaces no file", () => {
    const { run, read } = course();
    expect(run("plan", "c", "--lessons", "2", "-o", "draft.yaml").status).toBe(0);
    expect(read("draft.yaml")).toContain("- both.py");
    expect(read("draft.yaml")).not.toContain("secret");
    expect(run("check", "c", "--syllabus", "draft.yaml").stdout).toContain("2 lessons: none fails");
    expect(run("plan", "c", "-o", "c/syllabus.yaml").status).toBe(1);
    expect(read("c/syllabus.yaml")).toBe(SYLLABUS);
  });
});

describe("exam", () => {
  test("covers what it can, and says why not the rest", () => {
    const { run } = course();
    const covered = run("exam", "c", "--test", "flow/for", "--test", "flow/while", "--json");
    expect(covered.status).toBe(0);
    expect(JSON.parse(covered.stdout)).toEqual({
      programs: [{ program: "both.py", cost: 0, new: [], covers: ["flow/for", "flow/while"] }],
      uncovered: [],
    });
    expect(run("exam", "c", "--test", "flow/for", "--after", "1")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("flow/for  it comes in lesson 2"),
    });
    expect(run("exam", "c", "--test", "flow/for", "--without", "both.py").stdout).toContain(
      "studied, assigned or left out",
    );
  });

  test("needs a concept that exists", () => {
    const { run } = course();
    expect(run("exam", "c").status).toBe(2);
    expect(run("exam", "c", "--test", "flow/whlie").stderr).toContain('Did you mean "flow/while"?');
  });
});
