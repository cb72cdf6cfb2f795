import { expect, test } from "vitest";
import { notebook, tagFiles } from "../catalogue/folder.ts";

const markdown = (field: string, prose = "") =>
  `---\ntitle: A\n${field}\n---\n${prose}\n~~~python\nx = 1\n~~~\n`;

test.each([
  ["a.py", "x = 1  # herbarium: topic:publishing", "all"],
  ["a.py", "x = 1  # we never publish this", "all"],
  ["a.py", 'print("# herbarium: meta/publish/never")', "all"],
  ["a.py", "# herbarium: meta/publish/statement\nx = 1", "statement"],
  ["a.py", "x = 1  # Paroxython: +meta/publish/never meta/publish/statement", "never"],
  ["a.py", "# herbarium: meta/publish/never", "never"],
  ["a.md", markdown("publish: statement"), "statement"],
  ["a.md", markdown("publish:\u00a0never"), "never"],
  ["a.md", markdown("Published: false"), "never"],
  ["a.md", markdown("publish: true\npublisher: School"), "all"],
  ["a.md", markdown("taxa: [meta/publish/never]"), "never"],
  ["a.ipynb", notebook(["raw", "---\npublish: never\n---"], ["code", "x = 1"]), "never"],
  ["a.py", 'if __name__ == "__main__":\n    f()  # herbarium: meta/publish/never', "never"],
  [
    "a.ipynb",
    notebook(["code", "%%bash\n# herbarium: meta/publish/never"], ["code", "x = 1"]),
    "never",
  ],
  ["a.ipynb", notebook(["code", "%time x = 1  # herbarium: meta/publish/never"]), "never"],
])("%s: %j is %s", async (path, text, publication) => {
  const { programs, warnings } = await tagFiles({ [path]: text });
  expect(programs[path].publication).toBe(publication);
  expect(warnings).toEqual([]);
});

test.each([
  ["a.py", "x = 1  # herbarium: meta/publish/nevr"],
  ["a.py", "x = 1  # herbarium: meta/pubish/statement"],
  ["a.py", "x = 1  # herbarium: Meta/Publish/Statement"],
  ["a.py", "x = 1  # herbarium: publish: never"],
  ["a.py", "x = 1  # herbarium meta/publish/never"],
  ["a.py", "x = 1  # herbarum: meta/publish/never"],
  ["a.py", "x = 1  # herbarium: meta/publish/never..."],
  ["a.py", '"""Exam\n\n# herbarium: meta/publish/never\n"""\nx = 1'],
  ["a.py", 'x = """\n# herbarium: meta/publish/never\n'],
  ["a.py", "x = 1  # herbarium: never"],
  ["a.py", "x = 1  # herbarium : Never."],
  ["a.py", "x = 1  # herbarium: statement"],
  ["a.py", "x = 1  # herbarium never"],
  ["a.py", "x = 1  # publish\u00a0: never"],
  ["a.py", "x = 1  # herbarium: meta / publish / never"],
  ["a.md", markdown("publish：never")],
  ["a.md", markdown("publish = never")],
  ["a.md", markdown("publish never")],
  ["a.md", markdown("publish\u200b: never")],
  ["a.md", markdown("publish: “never”")],
  ["a.md", markdown("publish: nevr")],
  ["a.md", markdown("publish:")],
  ["a.md", markdown("publish:never")],
  ["a.md", markdown("publish: statement\n  x: [")],
  ["a.md", markdown("taxa: [publish-never, meta/publish/]")],
  ["a.md", markdown("options:\n  publish: never")],
  ["a.md", markdown("", "<!-- herbarium: meta/publish/never -->")],
  ["a.md", "---\ntitle: A\npublish: never\n\nText"],
])("%s: %j stays unpublished, with a warning", async (path, text) => {
  const { programs, warnings } = await tagFiles({ [path]: text });
  expect(programs[path].publication).toBe("never");
  expect(warnings).not.toEqual([]);
});

const NEVER = "---\npublish: never\n---\nThe exam.\n";

test.each([
  ["a.ipynb", { "a.ipynb": notebook(["code", "x = 1"]), "a.md": NEVER }],
  ["a.ipynb", { "a.ipynb": notebook(["code", "x = 1"]), "A.md": markdown("publish: never") }],
  ["final.py", { "final.py": "x = 1", "Final.MD": NEVER }],
  ["exam_1.py", { "exam_1.py": "x = 1", "Exam-1.md": NEVER }],
  ["exam.py", { "exam.py": "x = 1", "exam.py.md": NEVER }],
  ["exam_solution.py", { "exam_solution.py": "x = 1", "exam.md": NEVER }],
  ["solutions/exam.py", { "solutions/exam.py": "x = 1", "exam.md": NEVER }],
  ["exam/a.py", { "exam/a.py": "x = 1", "exam/b.py": "y = 2", "exam/instructions.md": NEVER }],
  ["a.py", { "a.py": "x = 1", "a.md": "---\npublish:never\n---\n" }],
  ["exams/1/a.py", { "exams/1/a.py": "x = 1", "exams/b.py": "y = 2", "exams/README.md": NEVER }],
])("%s is held back by a Markdown file, in any layout: %j", async (path, files) => {
  for (const layout of ["auto", "files"] as const) {
    expect((await tagFiles(files, { layout })).programs[path].publication).toBe("never");
  }
});

test.each([
  ["area.py", { "area.py": "x = 1", "area_solution.md": NEVER }],
  ["w/b.py", { "w/b.py": "x = 1", "w/task.py": "y = 2", "w/task.md": NEVER }],
  ["w/b.py", { "w/b.py": "x = 1", "w/notes.md": NEVER }],
])("%s is not, by a file that speaks of something else: %j", async (path, files) => {
  expect((await tagFiles(files, { layout: "files" })).programs[path].publication).toBe("all");
});

test.each([
  [{ publish: "statement" }, "statement"],
  [{ herbarium: { publish: "never" } }, "never"],
  [{ publisher: "School" }, "all"],
])("a notebook whose metadata is %j is %s", async (metadata, publication) => {
  const text = JSON.stringify({ ...JSON.parse(notebook(["code", "x = 1"])), metadata });
  expect((await tagFiles({ "a.ipynb": text })).programs["a.ipynb"].publication).toBe(publication);
});
