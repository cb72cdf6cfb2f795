import { expect, test } from "vitest";
import { tagFiles } from "./folder.ts";

const importTaxa = ({ taxa }: { taxa: ReadonlyMap<string, unknown> }) =>
  [...taxa.keys()].filter((taxon) => taxon.startsWith("import/"));

const MODULES = [
  ...["tools.py", "top.py", "sys.py", "week/tools.py", "week/été.py"],
  ...["kit/__init__.py", "kit/saw.py", "loose/nail.py", "collections/deque.py"],
];

test.each([
  ["import tools", ["week/tools.py"]],
  ["from top import x", ["top.py"]],
  ["import kit.saw", ["kit/saw.py"]],
  ["from kit import saw, constant", ["kit/saw.py"]],
  ["from loose import nail", ["loose/nail.py"]],
  ["import kit", []],
  ["import e\u0301te\u0301", ["week/été.py"]],
  ["from . import tools", ["week/tools.py"]],
  ["from .. import tools", ["tools.py"]],
  ["from ..kit.saw import cut", ["kit/saw.py"]],
])("%s is personal", async (code, imports) => {
  const others = Object.fromEntries(MODULES.map((path) => [path, "x = 1"]));
  const { programs } = await tagFiles({ ...others, "week/main.py": code });
  expect(programs["week/main.py"].imports).toEqual(imports);
  expect(importTaxa(programs["week/main.py"])).toEqual(["import/personal"]);
});

test.each([
  ["random.py", "import random", "import/standard/random"],
  ["main.py", "import sys", "import/standard/sys"],
  ["main.py", "from collections import deque", "import/standard/collections/deque"],
  ["main.py", "import nail", "import/third_party/nail"],
])("in %s, %s is not", async (path, code, taxon) => {
  const others = Object.fromEntries(MODULES.map((it) => [it, "x = 1"]));
  const { programs } = await tagFiles({ ...others, [path]: code });
  expect(programs[path].imports).toEqual([]);
  expect(importTaxa(programs[path])).toEqual([taxon]);
});

test("importations are transitive, even around a cycle", async () => {
  const files = { "a.py": "import b", "b.py": "import c", "c.py": "import a, d", "d.py": "x = 1" };
  const { programs } = await tagFiles(files);
  expect(Object.values(programs).map(({ importations }) => importations.join(" "))).toEqual([
    "b.py c.py d.py",
    "a.py c.py d.py",
    "a.py b.py d.py",
    "",
  ]);
});

test("an import that a hint deletes is none", async () => {
  const files = { "a.py": "import b  # herbarium: -import:b", "b.py": "x = 1" };
  expect((await tagFiles(files)).programs["a.py"].imports).toEqual([]);
});
