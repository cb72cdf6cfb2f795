import { describe, expect, test } from "vitest";
import { workspace } from "./run.ts";

const entry = (source, taxa) => ({ source, labels: {}, taxa });
const DATABASE = JSON.stringify({
  programs: {
    "a/nested.py": entry("for x in y:\n    if x:\n        break", {
      "flow/conditional": [[2, 3]],
      "flow/loop/exit": [[3, 3]],
      "flow/loop/for": [[1, 3]],
    }),
    "broken.py": entry("print(", { "meta/ast/SyntaxError": [[1, 1]] }),
    "loop.py": entry("for x in y:\n    pass", { "flow/loop/for": [[1, 2]] }),
    "plain.py": entry("x = 1", { var: [[1, 1]] }),
  },
});

const pipeline = (operation, data) => JSON.stringify([{ operation, data }]);
const LOOPS = pipeline("include", ["flow/loop"]);
const course = (files = {}) =>
  workspace({ "c/x.txt": "", "c_db.json": DATABASE, "c_pipe.py": LOOPS, ...files });
const titles = (report) => report.match(/(?<=^### Program ).*/gm);

describe("default files", () => {
  test.each(["c", "c/", "c/.", "c_db.json"])("are found from %s", (argument) => {
    const folder = course();
    const { status, stdout } = folder.run("recommend", argument);
    expect([status, stdout]).toEqual([
      0,
      "1. include: 2 removed, 2 left\nWrote 2 recommendations to c_recommendations.md\n",
    ]);
    expect(titles(folder.read("c_recommendations.md"))).toEqual([
      "`loop.py` (learning cost 0.875)",
      "`nested.py` (learning cost 2.5)",
    ]);
  });

  test.each([
    ["c-db.json", "c-pipe.py", "c-recommendations.md"],
    ["tags.json", "pipe.json", "recommendations.md"],
  ])("%s goes with %s and %s", (database, pipe, report) => {
    const folder = workspace({ [database]: DATABASE, [pipe]: LOOPS });
    folder.run("recommend", database);
    expect(titles(folder.read(report))).toHaveLength(2);
  });
});

test("-o stdout prints sorted paths, and nothing else", () => {
  const chain = ["flow/loop/for", "contains", "flow/conditional", "finished by", "flow/loop/exit"];
  const folder = course();
  const list = (...flags) => folder.run("recommend", "-o", "STDOUT", ...flags, "c").stdout;
  expect(list()).toBe("a/nested.py\nloop.py\n");
  expect(list("-p", pipeline("include", [chain]))).toBe("a/nested.py\n");
  expect(list("-p", pipeline("include", ["nothing"]))).toBe("");
});

test("--json ranks an invalid program last, without a cost", () => {
  const { stdout } = course().run("recommend", "--json", "-p", "[]", "-c", "linear", "c");
  expect(JSON.parse(stdout).programs.map(({ program, cost }) => [program, cost])).toEqual([
    ["plain.py", 1],
    ["loop.py", 3],
    ["a/nested.py", 8],
    ["broken.py", null],
  ]);
});

test("--format vscode links each title to its file", () => {
  const folder = course();
  folder.run("recommend", "-f", "vscode", "-o", "out/report.md", "c");
  expect(titles(folder.read("out/report.md"))[1]).toBe(
    `[\`nested.py\`](vscode://file/${folder.root}/c/a/nested.py) (learning cost 2.5)`,
  );
});

test("a shell command is shown and run with --base, unless --no-shell refuses it", () => {
  const folder = course({
    "c_pipe.py": pipeline("include", "cat {base}/seen.txt"),
    "my notes/seen.txt": "plain.py\n",
  });
  const flags = ["recommend", "-b", "my notes", "-o", "stdout", "c"];
  expect(folder.run(...flags)).toMatchObject({
    stdout: "plain.py\n",
    stderr: "$ cat my notes/seen.txt\n",
  });
  expect(folder.run(...flags, "--no-shell")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^c_pipe.py:1: the shell command .* is not allowed to run/),
  });
});

test("a misspelt pattern is a warning, which --strict makes fatal before any writing", () => {
  const folder = course({ "c_pipe.py": `\n${pipeline("exclude", ["flow/lop"])}` });
  const warning = 'c_pipe.py:2: no taxon matches "flow/lop"\n  Did you mean "flow/loop"?\n';
  expect(folder.run("recommend", "--strict", "c").status).toBe(1);
  expect(folder.has("c_recommendations.md")).toBe(false);
  expect(folder.run("recommend", "c")).toMatchObject({ status: 0, stderr: warning });
});

test("a runaway pattern is stopped and named", () => {
  const { status, stderr } = course().run(
    "recommend",
    "-p",
    pipeline("hide", ["(((.*)*)*)*!"]),
    "c",
  );
  expect(status).toBe(1);
  expect(stderr).toContain('the pattern "(((.*)*)*)*!" takes too long');
});

test.each([
  [["other"], 1, "herbarium collect other"],
  [["missing_db.json"], 1, "missing_db.json: no such file"],
  [["-p", "missing.py", "c"], 1, "missing.py: there is no pipeline here"],
  [["-p", "other/x.txt", "c"], 1, "this pipeline is empty"],
  [["-p", "[{]", "c"], 1, "--pipe:1: expected"],
  [["-o", "./c_pipe.py", "c"], 1, "would overwrite"],
  [["-f", "{nmae}", "c"], 1, 'Did you mean "name"?'],
  [["-c", "cubic", "c"], 2, "zeno, linear"],
])("%j fails plainly, and leaves the last report whole", (flags, code, message) => {
  const folder = course({ "other/x.txt": "", "c_recommendations.md": "earlier" });
  const { status, stderr } = folder.run("recommend", ...flags);
  expect([status, folder.read("c_recommendations.md")]).toEqual([code, "earlier"]);
  expect(stderr).toContain(message);
});

describe("a SQLite database", () => {
  test("gives the report of the JSON one, imports included", () => {
    const { run, read } = workspace({
      "c/kit/saw.py": "def cut(xs):\n    for x in xs:\n        print('é')\n",
      "c/kit/box.py": "from . import saw\nsaw.cut([])\n",
      "c/main.py": "from kit import box\nprint(box)\n",
      "c/empty.py": "",
      "c_pipe.py": pipeline("impart", ["var"]),
    });
    const reports = ["c_db.sqlite", "c_db.json"].map((database) => {
      run("collect", "c", "-o", database);
      expect(run("recommend", database)).toMatchObject({ status: 0, stderr: "" });
      return read("c_recommendations.md");
    });
    expect(reports[0]).toBe(reports[1]);
    expect(reports[0]).toContain("_imported_");
  });

  test("that is damaged is named so", () => {
    const { run } = course({ "x.sqlite": Buffer.from("SQLite format 3\0\xff\xfe", "latin1") });
    expect(run("recommend", "x.sqlite", "-p", "[]")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^x\.sqlite: this is no usable tag database.*\n.*collect/),
    });
  });
});
