import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { MAX_PROGRAM_SIZE } from "../../src/sources/text/limits.ts";
import { folder, tagFiles } from "../catalogue/folder.ts";

const programs = (...paths: string[]) => Object.fromEntries(paths.map((it) => [it, "x = 1\n"]));

test("awkward names are kept as they are", async () => {
  const paths = [
    "50% [a]/why?.py",
    "A.py",
    "B.PY",
    "__proto__/#1.py",
    "a.py",
    "e\u0301.py",
    "\u00e9.py",
  ];
  expect((await tagFiles(programs(...paths))).paths).toEqual(paths);
});

test("hidden files, tools' folders, tests and pipelines are no exercises", async () => {
  const { paths, warnings } = await tagFiles({
    ...programs("a.py", "._a.py", ".git/b.py", "node_modules/c.py", "any/lib/d.py", "env/e.py"),
    ...programs("__init__.py", "setup.py", "a_test.py", "A-tests.PY", "water_pipe.py"),
    "any/pyvenv.cfg": "",
    "pipe.py": '[{"operation": "include", "data": ["flow"]}]',
    "README.md": "# Read me\n\n```python\nx = 1\n```\n",
  });
  expect(paths).toEqual(["a.py", "env/e.py", "water_pipe.py"]);
  expect(warnings).toEqual([]);
});

test("links are followed, but never to the same folder twice", async () => {
  const { path, write, tag } = folder(programs("z/a.py"));
  write("elsewhere/b.py", "x = 1\n");
  symlinkSync("z", path("content/alias"));
  symlinkSync("..", path("content/z/up"));
  symlinkSync("..", path("content/parent"));
  symlinkSync("../elsewhere", path("content/more"));
  symlinkSync("self.py", path("content/self.py"));
  const { paths, warnings } = await tag();
  expect(paths).toEqual(["more/b.py", "z/a.py"]);
  expect(warnings).toEqual([expect.stringContaining("self.py: this link leads back to itself")]);
});

test.each([
  [{ glob: "*.py" }, ["A.PY", "b.py"]],
  [{ glob: "week/**" }, ["week/c.py"]],
  [{ glob: "**/*.pyw" }, ["week/d.pyw"]],
  [{ skip: "[bc].*" }, ["A.PY", "setup.py"]],
])("the filter %j", async (filters, expected) => {
  const files = programs("A.PY", "b.py", "setup.py", "week/c.py", "week/d.pyw", "week/e.png");
  expect((await tagFiles(files, filters)).paths).toEqual(expected);
});

test("a glob given as the pattern to skip is explained", async () => {
  await expect(tagFiles(programs("a.py"), { skip: "*.py" })).rejects.toThrow("write .* for *");
});

test("a file past the limit costs no other", async () => {
  const huge = "#".repeat(MAX_PROGRAM_SIZE + 1);
  const { paths, warnings } = await tagFiles({ ...programs("a.py"), "huge.py": huge });
  expect(paths).toEqual(["a.py"]);
  expect(warnings).toEqual([expect.stringContaining("huge.py: 2.1 MB is over the limit of 2 MB")]);
});
