import { expect, test } from "vitest";
import { workspace } from "./run.ts";

const FILES = {
  "a.py": "# Twice.\nprint(1)\n\nprint(2)\n",
  "mine.tsv": "Taxa\tLabels\noutput\tfree_call:print\n=cmd\tliteral:2\n",
};

test.each([
  [[], "| Taxon | Lines |\n|:--|:--|\n| `=cmd` | 4 |\n| `output` | 2, 4 |\n"],
  [["-f", "tsv"], "Taxon\tLines\n'=cmd\t4\noutput\t2, 4\n"],
  [["--json", "-c", "full"], '{"=cmd":[[2,2]],"output":[[1,1],[2,2]]}\n'],
])("the table under %j", (flags, stdout) => {
  const result = workspace(FILES).run("tag", "-t", "mine.tsv", ...flags, "a.py");
  expect(result).toEqual({ status: 0, stdout, stderr: "" });
});

test("labels, from standard input in any encoding", () => {
  const input = Buffer.from("\uFEFFété = 1\r\n", "utf16le");
  expect(workspace().pipe(input, "tag", "-l").stdout).toContain("| `single_assignment:été` | 1 |");
});

test("an invalid program fails only under --strict", () => {
  const { pipe } = workspace();
  const result = {
    stdout: expect.stringContaining("meta/ast/SyntaxError"),
    stderr: expect.stringMatching(/^<stdin>:1: /),
  };
  expect(pipe("x =", "tag", "-")).toEqual({ ...result, status: 0 });
  expect(pipe("x =", "tag", "--strict")).toEqual({ ...result, status: 1 });
});

test("the help of every command has examples", () => {
  const { run } = workspace();
  const commands = run("--help")
    .stdout.split("Commands:")[1]
    .split("Examples:")[0]
    .match(/(?<=^ {2})\w+/gm)!;
  expect(commands).toEqual(expect.arrayContaining(["tag", "collect", "recommend"]));
  for (const name of commands.filter((it) => it !== "help")) {
    expect(run(name, "--help").stdout).toMatch(new RegExp(`Examples:[^]*herbarium ${name}`));
  }
});

test("an invalid program is marked as such under any taxonomy", () => {
  const { stdout } = workspace(FILES).pipe("x =", "tag", "--json", "-t", "mine.tsv");
  expect(JSON.parse(stdout)).toEqual({ "meta/ast/SyntaxError": [[1, 1]] });
});
