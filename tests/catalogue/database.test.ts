import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { readDatabase } from "../../src/catalogue/database/read.ts";
import { writeAtomically } from "../../src/catalogue/write-atomically.ts";
import { workspace } from "../cli/run.ts";

test.each([
  ["", "it is empty"],
  ['{"programs": {"a.py": {', "it is cut short"],
  ["[]", 'it has no "programs"'],
  ["SQLite format 3\0", "it is in SQLite"],
  [
    '{"programs": {"a.py": {"source": "", "taxa": {"a": [1]}}}}',
    'the entry of "a.py" is malformed',
  ],
])("the database %j is refused in plain words", (text, cause) => {
  const { path } = workspace({ "db.json": text });
  expect(() => readDatabase(path("db.json"))).toThrow(`no usable tag database: ${cause}`);
});

test("a write that fails halfway leaves the earlier file, and nothing else", () => {
  const { path, read, root } = workspace({ "db.json": "earlier" });
  function produce(write: (piece: string) => void) {
    write("later");
    throw new Error("no more");
  }
  expect(() => writeAtomically(path("db.json"), produce)).toThrow("no more");
  expect(read("db.json")).toBe("earlier");
  expect(readdirSync(root)).toEqual(["db.json"]);
});
