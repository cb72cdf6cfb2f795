import { spawnSync } from "node:child_process";
import { readdirSync, symlinkSync } from "node:fs";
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

test("a folder whose mark is empty still takes the next site", () => {
  const { path } = workspace({
    "two/index.html": "2",
    "out/index.html": "1",
    "out/notes.txt": "mine",
    [`out/${SITE_MARK}`]: "",
  });
  checkOutputFolder(path("out"), []);
  replaceOutput(path("out"), path("two"));
  expect(filesOf(path("out"))).toEqual({ "index.html": "2", "notes.txt": "mine" });
});

const OLD = { "index.html": "1", "a/page.html": "1", "gone/page.html": "1" };
const NEW = { "index.html": "2", "a/page.html": "2", "new/page.html": "2" };

/** Replaces a site in a process that is killed before its nth rename, with or without its guard. */
function killedSwap(renames: number, isGuardKilled: boolean) {
  const placed = (folder, files) =>
    Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]);
  const { path } = workspace(
    Object.fromEntries([...placed("one", OLD), ...placed("two", NEW), ["out/CNAME", "mine"]]),
  );
  replaceOutput(path("out"), path("one"));
  const script = `
    import fs from "node:fs";
    import processes from "node:child_process";
    import { syncBuiltinESMExports } from "node:module";
    const [{ renameSync }, { spawn }] = [fs, processes];
    let [guard, left] = [undefined, ${renames}];
    processes.spawn = (...words) => (guard = spawn(...words));
    fs.renameSync = (...paths) => {
      if (--left > 0) return renameSync(...paths);
      if (${isGuardKilled}) guard.kill("SIGKILL");
      process.kill(process.pid, "SIGKILL");
    };
    syncBuiltinESMExports();
    const { replaceOutput } = await import("${new URL("../../../cli/site/output-folder.ts", import.meta.url)}");
    replaceOutput("out", "two");`;
  const { status } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: path("."),
  });
  expect(status).not.toBe(0);
  return path("out");
}

test("a build that is killed among the last renames still leaves a whole site", async () => {
  const out = killedSwap(8, false);
  await expect
    .poll(() => readdirSync(out).sort(), { timeout: 30_000 })
    .toEqual([SITE_MARK, "CNAME", "a", "index.html", "new"]);
  expect(filesOf(out)).toEqual({ ...NEW, CNAME: "mine" });
});

test.each([
  [2, OLD],
  [3, OLD],
  [5, NEW],
  [8, NEW],
  [10, NEW],
])("after a power cut at rename %i, the next build starts from a whole site", (renames, site) => {
  const out = killedSwap(renames, true);
  checkOutputFolder(out, []);
  expect(filesOf(out)).toEqual({ ...site, CNAME: "mine" });
});
