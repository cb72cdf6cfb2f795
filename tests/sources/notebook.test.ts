import { expect, test } from "vitest";
import { notebook, tagFiles } from "../catalogue/folder.ts";

test("code cells are the program, and Markdown cells the statement", async () => {
  const attachments = { "a b.png": { "image/png": "AAAA" } };
  const text = notebook(
    ["markdown", "# Sums\nAdd."],
    ["code", "x = 1\n"],
    ["raw", "ignored"],
    ["markdown", "![](attachment:a%20b.png)", { attachments }],
    ["code", "print(x)"],
  );
  expect((await tagFiles({ "a.ipynb": text })).programs["a.ipynb"]).toMatchObject({
    title: "Sums",
    statement: "Add.\n\n![](data:image/png;base64,AAAA)",
    code: "x = 1\n\nprint(x)\n",
  });
});

test.each([
  ["%matplotlib inline\n!ls \\\n  -l\nlen?\nfiles = !ls\npip install x\ny = 1", "y = 1\n"],
  ["for f in files:\n    !cat {f}", "for f in files:\n    pass\n"],
  ["%%time\ny = 1", "y = 1\n"],
  ["%%bash\necho 'no Python", ""],
  ["y = (a\n     % b\n     != c)", "y = (a\n     % b\n     != c)\n"],
  ['y = """\n% kept\n"""  # it\'s (\n%gone', 'y = """\n% kept\n"""  # it\'s (\n'],
])("the Python of the cell %j", async (cell, code) => {
  const { programs, warnings } = await tagFiles({ "a.ipynb": notebook(["code", cell]) });
  expect(programs["a.ipynb"].code).toBe(code);
  expect(warnings).toEqual([]);
});

test("a fault is placed in the file and in its cell", async () => {
  const text = notebook(["markdown", "Hi"], ["code", "%time\nx = 1\ny =\n"]);
  const line = text.split("\n").findIndex((it) => it.includes("y =")) + 1;
  const { warnings } = await tagFiles({ "a.ipynb": text });
  expect(warnings[0]).toMatch(new RegExp(`^a\\.ipynb:${line}: .*\\(cell 2, line 3\\)`));
});

test.each([
  ['{"cells": [\n<<<<<<< HEAD', "this notebook is damaged: it is no valid JSON"],
  ['{"cells": [1]}', "this notebook is damaged: it has no readable cells"],
  ['{"cells": [], "metadata": {"kernelspec": {"language": "R"}}}', "this notebook is in R"],
])("%j is left out, and costs no other", async (text, message) => {
  const { paths, warnings } = await tagFiles(
    { "a.ipynb": text, "b.py": "x = 1" },
    { layout: "files" },
  );
  expect(paths).toEqual(["b.py"]);
  expect(warnings).toEqual([expect.stringContaining(message)]);
});
