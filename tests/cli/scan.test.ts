import { expect, test } from "vitest";
import { workspace } from "./run.ts";

const COURSE = {
  "c/bill/README.md": "# The bill",
  "c/bill/app.py": "x = 0\n",
  "c/bill/solution.hide.py": "x = 1\n",
  "c/bill/test.py": "",
  "c/sheet.md": "# Sheet\n## Exercise 1\n```python\nx = 1\n```\n## Exercise 2\nThink.",
  "c/exams/final.py": "y = 2\n",
  "c/conftest.py": "",
  "herbarium.yaml": "content: c\npublish: { never: [exams] }\n",
};

test("scan lists each exercise with its files, and each file passed over with its reason", () => {
  expect(workspace(COURSE).run("scan").stdout).toBe(`The bill (its solution is held back)
  solution   bill/solution.hide.py
  statement  bill/README.md
  starter    bill/app.py
  test       bill/test.py
Final (held back)
  solution   exams/final.py
Sheet: Exercise 1
  section    sheet.md#exercise-1
Sheet: Exercise 2
  section    sheet.md#exercise-2

Passed over
  conftest.py: a tool or a setting of the repository

Found 4 exercises: 1 folder, 1 script, 2 sections.
Passed over: tooling (1).
Held back 1 exercise, and the solution of 1 exercise.
`);
});

test("scan --why gives the reason for each role", () => {
  const { run, write } = workspace(COURSE);
  write("herbarium.yaml", "content: c\nroles: { starter: [app.py] }\n");
  const { stdout } = run("scan", "--why");
  expect(stdout).toContain("bill/solution.hide.py  (it is named like a solution)");
  expect(stdout).toContain('bill/app.py  (roles.starter has "app.py")');
  expect(stdout).toContain("conftest.py: a tool or a setting of the repository  (it serves a test");
});

test("scan gives the same as JSON", () => {
  const { exercises, passedOver } = JSON.parse(workspace(COURSE).run("scan", "--json").stdout);
  expect(exercises[3]).toMatchObject({
    path: "sheet.md#exercise-2",
    form: "section",
    hasCode: false,
  });
  expect(exercises[0].files[3]).toMatchObject({ role: "test", why: "it is named like a test" });
  expect(passedOver).toMatchObject([{ path: "conftest.py", reason: "tooling" }]);
});

test("collect keeps one entry for each file, unless it is asked otherwise", () => {
  const { run, read } = workspace(COURSE);
  const collected = (...flags: string[]) => {
    run("collect", "c", ...flags);
    return Object.keys(JSON.parse(read("c_db.json")).programs);
  };
  expect(collected()).toEqual([
    "bill/app.py",
    "bill/solution.hide.py",
    "bill/test.py",
    "conftest.py",
    "exams/final.py",
  ]);
  expect(collected("--layout", "auto")).toContain("sheet.md#exercise-1");
});
