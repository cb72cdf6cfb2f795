import { expect, test } from "vitest";
import { createFinder } from "../../src/course/patterns.ts";
import { unwatched } from "../../src/model/watchdog.ts";
import { matchPrograms } from "../../src/pipeline/match-programs.ts";
import { createIndex } from "../../src/pipeline/program-index.ts";
import { restoreIndex, storeIndex } from "../../src/pipeline/stored-index.ts";

const ALIASES = {
  "bill/solution.py": ["bill/app.py", "bill/test.py"],
  "k.md": [],
  "k.md#one": [],
  "k.md#two": [],
};
const programs = Object.entries(ALIASES).map(([path, aliases]) => ({
  path,
  aliases,
  sloc: 1,
  importations: [],
}));
const index = restoreIndex(storeIndex(createIndex(programs, [])));
const paths = (found: readonly { path: string }[]) => found.map(({ path }) => path);

test.each([
  ["bill/app.py", ["bill/solution.py"]],
  ["bill/test\\.py", ["bill/solution.py"]],
  ["k.md", ["k.md", "k.md#one", "k.md#two"]],
  [".+\\.md$", ["k.md", "k.md#one", "k.md#two"]],
  ["k.md#two", ["k.md#two"]],
])("%s stands for %j, in a pipeline and in a syllabus", (pattern, expected) => {
  expect(paths(matchPrograms(pattern, index.programs, unwatched))).toEqual(expected);
  expect(paths(createFinder(index, unwatched).programs(pattern))).toEqual(expected);
});

test("a pattern for tests hides no exercise, but one for starters assigns them", () => {
  expect(matchPrograms(".*test.py", index.programs, unwatched)).toEqual([]);
  expect(paths(createFinder(index, unwatched).programs("*/app.py"))).toEqual(["bill/solution.py"]);
});
