import { describe, expect, test } from "vitest";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import type { Program } from "../../src/catalogue/types.ts";
import { readBlocks } from "../../src/sources/formats/markdown/read-blocks.ts";
import { statementOf } from "../catalogue/folder.ts";

function program(
  path: string,
  { statement = "", ...fields }: Partial<Program> & { statement?: string } = {},
) {
  const empty = { highlights: [], lineMap: [], imports: [], importations: [] };
  return {
    ...{ path, kind: "python", title: "T", isScript: true, code: "", sloc: 1, taxa: new Map() },
    ...{
      publication: "all",
      blocks: readBlocks(statement),
      files: [],
      aliases: [],
      hiddenLines: [],
    },
    statementPath: path,
    ...empty,
    ...fields,
  } as Program;
}

function run(programs: Program[], never: string[] = [], statement: string[] = []) {
  const warnings: string[] = [];
  const site = publish(
    { directory: import.meta.dirname, programs, documents: [] },
    { publish: { never, statement }, publishSolutions: false },
    ({ message }) => warnings.push(message),
  );
  const published = site.programs.map((it) => ({ ...it, statement: statementOf(it) }));
  return { ...site, programs: published, warnings };
}

describe("patterns", () => {
  test.each([
    ["exams", "exams/2026/a.py"],
    ["exams/", "week1/exams/a.py"],
    ["./exams/**", "exams/.a.py"],
    ["exams/*", "exams/2026/a.py"],
    ["*_solution.py", "week1/a_solution.py"],
    ["EXAMS/*.py", "exams/A.PY"],
    ["été", "e\u0301te\u0301/a.py"],
    ["exams [old]/a (1).py", "exams [old]/a (1).py"],
    ["exams [old]/*.py", "exams [old]/a.py"],
    ["a (1).py", "week1/a (1).py"],
    ["./site/exams/**", "exams/a.py"],
    ["exams\\2026", "exams/2026/a.py"],
    [".\\exams\\", "exams/a.py"],
    ["exams\\*.py", "exams/a.py"],
    ["exams\\week-{8,9}", "exams/week-9/a.py"],
    ["exams\tuesday.py", "exams/tuesday.py"],
    ["exams/.+.py", "exams/2026/a.py"],
    ["Exams/.*", "exams/a.py"],
    ["exams\\.+.py", "exams/a.py"],
    ["quiz\\d+\\.py$", "week1/quiz12.py"],
    ["^(quiz|final)_", "final_june.py"],
    ["site/quiz\\d\\.py", "quiz1.py"],
    ["“exams”", "exams/a.py"],
    ["« site/exams/*.py »", "exams/a.py"],
    ["‘l’été – 2’", "l'été - 2/a.py"],
    ["drafts, exams", "exams/a.py"],
    ["exams/final", "exams/final.py"],
  ])("%s holds back %s", (pattern, path) => {
    const { programs, warnings } = run([program(path), program("open/b.md")], [pattern]);
    expect(programs.map((it) => it.path)).toEqual(["open/b.md"]);
    expect(warnings).toEqual([]);
  });

  test("one that matches nothing is reported", () => {
    expect(run([program("exams/a.py")], ["exam"]).warnings).toEqual([
      'the pattern "exam" of the option "publish" matches no program',
    ]);
  });

  test("a name or a glob is not taken for the start of a path", () => {
    const paths = [
      "quiz.py",
      "quiz_tips.py",
      "notes/w1/a.py",
      "notes/w10/a.py",
      "day1.py",
      "day3.py",
    ];
    const { programs } = run(
      paths.map((path) => program(path)),
      ["quiz.py", "notes\\w1", "day[12]*"],
    );
    expect(programs.map((it) => it.path)).toEqual(["quiz_tips.py", "notes/w10/a.py", "day3.py"]);
  });

  test("the strictest instruction wins", () => {
    const programs = [
      program("a.py", { publication: "never" }),
      program("b.py", { publication: "statement" }),
    ];
    expect(run(programs, ["b.py"], ["a.py"]).programs).toEqual([]);
  });
});

describe("file names", () => {
  const hidden = ["exams/final exam.py", "exams/main.py", "é.ipynb"];
  const { mask } = run(
    [...hidden, "open/main.py"].map((path) => program(path)),
    hidden,
  );

  test.each([
    ["See final exam.py.", "See •••••••••••••."],
    ["[it](../exams/final%20exam.md)", "[it](••••••••••••••••••••••••)"],
    ["%C3%A9.ipynb, E\u0301.ipynb", "••••••••••••, ••••••••"],
    ["exams/main.py, not main.py", "•••••••••••••, not main.py"],
    ["a semifinal exam.py, the final exam", "a semifinal exam.py, the final exam"],
  ])("%s", (text, masked) => {
    expect(mask(text)).toBe(masked);
  });
});

describe("importers", () => {
  const secret = program("lib/answers.py", { publication: "never" });
  const published = (fields: Partial<Program>) =>
    run([program("a.py", fields), secret]).programs[0]!;

  test("lose the module's name and their links to it", () => {
    const code = "from lib.answers import (\n  key)\nimport os\n";
    const links = { imports: [secret.path], importations: [secret.path] };
    expect(published({ code, statement: "Use `answers.key`.", ...links })).toMatchObject({
      code: "from ••••••••••• import (\n  key)\nimport os\n",
      statement: "Use `•••••••••••`.",
      imports: [],
      importations: [],
    });
  });

  test("even if the import was not resolved", () => {
    const taxa = new Map([["import/third_party/answers/key", [[1, 1] as const]]]);
    const result = published({ code: "from answers import key", taxa });
    expect(result.code).toBe("from ••••••• import key");
    expect([...result.taxa]).toEqual([["import/third_party", [[1, 1]]]]);
  });

  test.each([
    ["x = 1; import answers", "x = 1; import •••••••"],
    ["if x: from answers import key", "if x: from ••••••• import key"],
    ["from lib import (\n  answers,\n)", "from ••• import (\n  •••••••,\n)"],
    ["import os, \\\n  answers", "import os, \\\n  •••••••"],
    ["# import answers", "# import •••••••"],
    ['import_module("lib.answers")', 'import_module("•••••••••••")'],
  ])("in %j", (code, masked) => {
    expect(published({ code }).code).toBe(masked);
  });

  test("or only the statement tells of it", () => {
    const statement = "Start with `import answers`.";
    expect(published({ statement }).statement).toBe("Start with `import •••••••`.");
  });

  test("the same word is left alone elsewhere, and where it is a standard module", () => {
    expect(published({ code: "answers = []" }).code).toBe("answers = []");
    const taxa = new Map([["import/standard/random", [[1, 1] as const]]]);
    const { programs } = run(
      [program("a.py", { code: "import random", taxa }), program("x/random.py")],
      ["x"],
    );
    expect(programs[0]!.code).toBe("import random");
  });
});

test("a fault does not quote code that is held back", () => {
  const fault = { kind: "SyntaxError", line: 2, message: 'unexpected "key"', hint: "key" } as const;
  const { programs } = run([program("a.py", { code: "key key", fault })], [], ["a.py"]);
  expect(JSON.stringify(programs)).not.toContain("key");
});

test.each([
  [false, undefined],
  [true, "rate = 3"],
])("under `statement`, a lone stub is shown only if it is declared: %s", (isDeclared, starter) => {
  const stub = program("a.py", { code: "", hasCode: false, starter: "rate = 3", isDeclared });
  expect(run([stub], [], ["a.py"]).programs[0].starter).toBe(starter);
});
