import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { checkOutputFolder, replaceOutput } from "../../../cli/site/output-folder.ts";
import { SITE_MARK } from "../../../src/model/file-kinds.ts";
import { readTree } from "../../browser/support/project.ts";
import { workspace } from "../run.ts";

const filesOf = (folder) => {
  const files = readTree(folder);
  files.delete(SITE_MARK);
  return Object.fromEntries(files);
};

test("a new site replaces all of the earlier one, and nothing else", () => {
  const { path, write } = workspace({
    "one/index.html": "1",
    "one/old/page.html": "1",
    "two/index.html": "2",
    "out/.git/HEAD": "mine",
    "out/CNAME": "mine",
  });
  checkOutputFolder(path("out"), []);
  replaceOutput(path("out"), path("one"));
  write("out/notes.txt", "mine");
  checkOutputFolder(path("out"), []);
  replaceOutput(path("out"), path("two"));
  expect(filesOf(path("out"))).toEqual({
    "index.html": "2",
    ".git/HEAD": "mine",
    CNAME: "mine",
    "notes.txt": "mine",
  });
});

test("a file of the teacher's is not replaced by one of the site", () => {
  const { path, write } = workspace({ "one/index.html": "1", "two/images/a.png": "2" });
  replaceOutput(path("out"), path("one"));
  write("out/images/mine.png", "mine");
  expect(() => replaceOutput(path("out"), path("two"))).toThrow("no earlier build wrote it");
  expect(filesOf(path("out"))).toEqual({ "index.html": "1", "images/mine.png": "mine" });
});

test("a damaged mark removes nothing outside its folder", () => {
  const { path, has } = workspace({
    "site/index.html": "1",
    "thesis.tex": "mine",
    [`out/${SITE_MARK}`]: "../thesis.tex\n..\n.\n",
  });
  replaceOutput(path("out"), path("site"));
  expect(has("thesis.tex")).toBe(true);
  expect(filesOf(path("out"))).toEqual({ "index.html": "1" });
});

test.each([
  ["documents", "neither empty nor an earlier output"],
  ["documents/thesis.tex", "a file stands where a folder is expected"],
  ["course/content", "the output would replace"],
  ["course", "the output would replace"],
  ["link", "the output would replace"],
])("%s is refused", (out, message) => {
  const { path } = workspace({
    "documents/thesis.tex": "",
    "course/content/a.py": "",
    [`course/${SITE_MARK}`]: "content\n",
  });
  symlinkSync(path("course"), path("link"), "junction");
  expect(() => checkOutputFolder(path(out), [path("course/content")])).toThrow(message);
});
