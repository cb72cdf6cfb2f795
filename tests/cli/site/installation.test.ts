import { symlinkSync } from "node:fs";
import { posix, relative, sep, win32 } from "node:path";
import { expect, test } from "vitest";
import { findModules, layOutPackages } from "../../../cli/site/installation.ts";
import { throwPlainly } from "../../../cli/site/plain-failure.ts";
import { canReach } from "../../../cli/site/reach.ts";
import { workspace } from "../run.ts";

test.each([
  [String.raw`C:\Temp`, String.raw`c:\Users\Zoé\Cours d'été 2026\node_modules`, true],
  [String.raw`C:\Temp`, String.raw`D:\course\node_modules`, false],
  [String.raw`C:\Temp`, String.raw`\\school\staff\course\node_modules`, false],
  [String.raw`\\school\staff\temp`, String.raw`\\school\staff\course\node_modules`, false],
  [String.raw`C:\Temp`, String.raw`C:\C# and Python\node_modules`, false],
  ["/tmp", "/home/zoé/Cours d'été 2026/node_modules", true],
  ["/tmp", "/home/zoé/100% Python/node_modules", false],
  ["/tmp/room #2", "/usr/lib/node_modules", false],
])("from %s, Astro can use %s: %s", (project, packages, expected) => {
  expect(canReach(project, packages, project.startsWith("/") ? posix : win32)).toBe(expected);
});

test("a copy gives each package the versions that it had, without links or spare packages", () => {
  const manifest = (version: string, more = {}) => JSON.stringify({ version, ...more });
  const { root, path } = workspace({
    "own/package.json": manifest("1", {
      dependencies: { "@s/a": "*", b: "*" },
      optionalDependencies: { absent: "*" },
      devDependencies: { spare: "*" },
    }),
    "node_modules/b/package.json": manifest("2", { dependencies: { b: "*" } }),
    "node_modules/spare/package.json": manifest("1"),
    "store/node_modules/@s/a/package.json": manifest("1", { peerDependencies: { b: "*", c: "*" } }),
    "store/node_modules/b/package.json": manifest("3"),
    "store/node_modules/c/package.json": manifest("4"),
  });
  symlinkSync(path("store/node_modules/@s"), path("node_modules/@s"), "junction");
  const slashed = (it: string) => it.replaceAll(sep, "/");
  const layout = Array.from(layOutPackages(path("own")), ([place, { folder }]) =>
    [place, relative(root, folder)].map(slashed),
  );
  expect(Object.fromEntries(layout)).toEqual({
    "": "own",
    "node_modules/@s/a": "store/node_modules/@s/a",
    "node_modules/b": "node_modules/b",
    "node_modules/@s/a/node_modules/b": "store/node_modules/b",
    "node_modules/c": "store/node_modules/c",
  });
  expect(findModules("c", path("store/node_modules/@s/a"))).toBe(path("store/node_modules"));
});

test.each([
  new Error("ENOSPC: no space left on device, write"),
  new AggregateError([new Error("Failed to write file: (os error 112)")], "Build failed"),
])("a full temporary disk is no bug: %s", (cause) => {
  expect(() => throwPlainly(new Error("wrapped", { cause }), "/scratch")).toThrow(
    /^\/scratch: the disk of this temporary folder is full\n {2}Free some space.*$/,
  );
});
