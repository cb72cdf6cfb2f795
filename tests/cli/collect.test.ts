import { readFileSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { loadInstalledSql } from "../../src/catalogue/wasm.ts";
import { workspace } from "./run.ts";

const FILES = {
  "course/main.py": "# Greets.\nimport tools\n\nprint('été')\n",
  "course/tools.py": "x = 1\n",
};

test("the database has Paroxython's name, fields and dates", () => {
  const { run, read, path } = workspace(FILES);
  const date = new Date(2024, 1, 29, 13, 5, 9, 500);
  utimesSync(path("course/main.py"), date, date);
  expect(run("collect", "course/")).toMatchObject({ status: 0, stderr: "" });
  expect(read("course_db.json")).toMatch(/^[\n -~]+$/);
  const database = JSON.parse(read("course_db.json"));
  expect(Object.keys(database)).toEqual([
    "programs",
    "labels",
    "taxa",
    "importations",
    "exportations",
  ]);
  expect(database).toMatchObject({
    programs: {
      "main.py": {
        timestamp: "2024-02-29 13:05:09.500000",
        source: "import tools\nprint('été')",
        labels: { "import_internally:tools": [[1, 1]] },
        taxa: { "call/subroutine/builtin/print": [[2, 2]] },
      },
    },
    labels: { "free_call:print": ["main.py"] },
    taxa: { "meta/program": ["main.py", "tools.py"] },
    importations: { "main.py": ["tools.py"], "tools.py": [] },
    exportations: { "main.py": [], "tools.py": ["main.py"] },
  });
});

test("the parent's taxonomy is the default, and flags may be cut short", () => {
  const taxonomy = "Taxa\tLabels\noutput\tfree_call:print\n";
  const { run, read } = workspace({ ...FILES, "taxonomy.tsv": taxonomy });
  run("collect", "--no_time", "--clean=none", "-o", "out/db.json", "course");
  const { timestamp, taxa } = JSON.parse(read("out/db.json")).programs["main.py"];
  expect({ timestamp, taxa }).toEqual({ timestamp: "", taxa: { output: [[4, 4]] } });
});

test("a SQLite database has a row for each occurrence", async () => {
  const { run, path } = workspace({ "course/it's.py": "for x in y:\n    print(x)\n" });
  run("collect", "--no_timestamp", "-o", "db.sqlite", "course");
  const database = new (await loadInstalledSql()).Database(readFileSync(path("db.sqlite")));
  const rows = (query: string) => database.exec(query)[0].values;
  expect(rows("SELECT * FROM program")).toEqual([
    ["it's.py", "", "it's.py\n\n1   for x in y:\n2       print(x)"],
  ]);
  expect(rows("SELECT * FROM label WHERE label_prefix = 'free_call'")).toEqual([
    ["free_call:print", "free_call", "print", "2", 2, 2, "it's.py"],
  ]);
  expect(rows("SELECT * FROM taxon WHERE taxon = 'meta/program'")).toEqual([
    ["meta/program", "1-2", 1, 2, "it's.py"],
  ]);
});

test("an invalid program is a warning, or under --strict a failure that writes nothing", () => {
  const { run, read, write } = workspace({ ...FILES, "course/week/bad.py": "\nprint 'x'\n" });
  const lenient = run("collect", "--json", "course");
  expect(lenient).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^week\/bad\.py:2: .*Python 2/),
  });
  expect(JSON.parse(lenient.stdout)).toMatchObject({ programs: 3, warnings: [{ line: 2 }] });
  write("course_db.json", "earlier");
  expect(run("collect", "--strict", "course").status).toBe(1);
  expect(read("course_db.json")).toBe("earlier");
});

test("the bytes are the same for any number of threads, and from the cache", () => {
  const program = (i: number) => [
    `course/p${i}.py`,
    `import p${i + 1}\nx${i} = ${"[".repeat(i % 3)}0]`,
  ];
  const { run, read } = workspace(
    Object.fromEntries(Array.from({ length: 40 }, (_, i) => program(i))),
  );
  const collect = (...flags: string[]) => [
    run("collect", ...flags, "course"),
    read("course_db.json"),
  ];
  const alone = collect("--no-cache", "-j", "1");
  expect(collect("-j", "3")).toEqual(alone);
  expect(collect()).toEqual(alone);
});

test("a runaway query is stopped and named, even on another thread", () => {
  const query =
    "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT 'a', '', max(i), 0 FROM n";
  const { run, has } = workspace({
    ...FILES,
    "mine.md": `## \`endless\`\n\n~~~sql\n${query}\n~~~`,
  });
  const { status, stderr } = run("collect", "-j", "2", "--features", "mine.md", "course");
  expect([status, has("course_db.json")]).toEqual([1, false]);
  expect(stderr).toMatch(/^mine\.md:4: the query of "endless" takes too long/);
});

test("--log times each feature", () => {
  expect(workspace(FILES).run("collect", "--log", "course").stdout).toMatch(
    /\d\.\d{4} {2}import\n/,
  );
});

test.each([
  [["collect", "missing"], 1, "missing: no such file or folder"],
  [["collect", "course/main.py"], 1, "a file stands where a folder is expected"],
  [["collect", "-t", "none.tsv", "course"], 1, "none.tsv: no such file"],
  [["collect", "-o", "db.xml", "course"], 2, "End it in .json or .sqlite"],
  [["collect", "--stritc", "course"], 2, "Did you mean --strict?"],
  [["colect", "course"], 2, "Did you mean collect?"],
])("%j is refused", (words, status, message) => {
  const result = workspace(FILES).run(...words);
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
