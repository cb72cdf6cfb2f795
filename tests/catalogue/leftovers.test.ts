import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { temporaryName } from "../../src/catalogue/leftovers.ts";
import { writeAtomically } from "../../src/catalogue/write-atomically.ts";
import { workspace } from "../cli/run.ts";

test("a write clears what a killed run left, and nothing of a live run or of another machine", () => {
  const { pid } = spawnSync(process.execPath, ["--version"]);
  const live = temporaryName();
  const dead = live.replace(`-${process.pid}-`, `-${pid}-`);
  const foreign = dead.replace(/-\w+-/, "-0a0a0a-");
  const names = [`${live}/a`, `${dead}/dist/a`, `.${dead}`, foreign, "herbarium-notes.tmp"];
  const { root, path } = workspace(Object.fromEntries(names.map((name) => [name, ""])));
  writeAtomically(path("db.json"), "{}");
  expect(readdirSync(root).sort()).toEqual(
    ["db.json", live, foreign, "herbarium-notes.tmp"].sort(),
  );
});
