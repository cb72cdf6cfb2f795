import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { MAIN, workspace } from "../cli/run.ts";

test("a program too large for the heap is left out with a warning, and costs no other", () => {
  const huge = `data = [${"7,".repeat(900_000)}]\n`;
  const { root, read } = workspace({ "all/huge.py": huge, "all/small.py": "print(1)\n" });
  const words = ["--max-old-space-size=200", MAIN, "collect", "--no-cache", "-o", "db.json", "all"];
  const { status, stderr } = spawnSync(process.execPath, words, { cwd: root, encoding: "utf8" });
  expect(stderr).toMatch(/^huge\.py: this program is too large/);
  expect(status).toBe(0);
  expect(Object.keys(JSON.parse(read("db.json")).programs)).toEqual(["small.py"]);
});
