import fc from "fast-check";
import { expect, test } from "vitest";
import { compilePattern } from "../../src/sources/conventions/rules/pattern.ts";
import { CHOOSE, COUNT, course, page } from "./course.ts";

const SHEET = page(
  "# Farm",
  "## Flock",
  "Count the sheep.",
  "## Barn",
  "Choose.",
  "## Pond",
  "Swim.",
);
const FILES = {
  "texts/week3.md": SHEET,
  "mine/w03-1.py": COUNT,
  "mine/w03-2.py": CHOOSE,
  "checks/3/test_1_small.py": "assert True\n",
  "checks/3/test_12.py": "assert True\n",
  "scratch.py": COUNT,
};
const RULE = {
  statement: ["texts/week{w}.md#{n}"],
  solution: ["mine/w{w}-{n}.py"],
  test: ["checks/{w}/test_{n}*.py"],
};

test("a rule joins by its placeholders, and a declared layout lists nothing else", async () => {
  const { exercises, passedOver, warnings } = await course(FILES, {
    layout: "declared",
    exercises: [RULE],
  });
  expect(exercises).toEqual({
    "mine/w03-1.py": "Flock, statement texts/week3.md#flock, test checks/3/test_1_small.py",
    "mine/w03-2.py": "Barn, statement texts/week3.md#barn",
    "texts/week3.md#pond": "Pond",
  });
  expect(passedOver).toEqual({ "checks/3/test_12.py": "skipped", "scratch.py": "skipped" });
  expect(warnings).toEqual([]);
});

test("a later rule answers a statement that an earlier one left alone", async () => {
  const exercises = [RULE, { statement: ["texts/week3.md#3"], solution: ["scratch.py"] }];
  const { programs } = await course(FILES, { exercises });
  expect(programs["scratch.py"].title).toBe("Pond");
});

test("under auto, guesses take the rest", async () => {
  expect((await course(FILES, { exercises: [RULE] })).paths).toContain("scratch.py");
});

test("a section goes by its own number where it has one", async () => {
  const text = page(
    "# Farm",
    "## Exercise 3.2: Barn",
    "Choose.",
    "## Exercise 3.1: Flock",
    "Count.",
  );
  const { programs } = await course({ ...FILES, "texts/week3.md": text }, { exercises: [RULE] });
  expect(programs["mine/w03-1.py"].title).toBe("Exercise 3.1: Flock");
});

test("a rule reads a file of any format, with a starter and a shared module", async () => {
  const rule = { statement: ["{x}.adoc"], starter: ["go/{x}.py"], support: ["kit.py"] };
  const files = { "a.adoc": "Count.", "b.adoc": "Choose.", "go/a.py": COUNT, "kit.py": CHOOSE };
  const { programs, exercises } = await course(files, { exercises: [rule] });
  expect(exercises).toEqual({
    "b.adoc": "B, support kit.py",
    "go/a.py": "A, statement a.adoc, support kit.py",
  });
  expect(programs["go/a.py"]).toMatchObject({
    hasCode: false,
    starter: COUNT,
    statement: "Count.",
  });
});

test("a rule or a role that ends up unused gets a warning that says why", async () => {
  const { warnings } = await course(
    { ...FILES, "mine/w04-1.py": COUNT, "lone/probe.py": COUNT },
    { exercises: [{ ...RULE, starter: ["given/{n}.py"] }], roles: { test: ["probe.py"] } },
  );
  expect(warnings).toEqual([
    expect.stringMatching(/^mine\/w04-1.py: the solution .* no exercise has the same placeholders/),
    expect.stringMatching(/^the starter "given\/{n}.py" of rule 1 .* matches no file/),
    expect.stringMatching(
      /^lone\/probe.py: roles.test has "probe.py", but .* no exercise was found/,
    ),
  ]);
});

test("a stated role is binding", async () => {
  const files = { "hens/brief.md": "Count.", "hens/solution.py": COUNT, "alone.md": "Think." };
  const roles = { starter: ["solution.py"], statement: ["brief.md", "alone.md"] };
  const { programs } = await course(files, { roles });
  expect(programs["hens/solution.py"]).toMatchObject({ hasCode: false, statement: "Count." });
  expect(programs["alone.md"].statement).toBe("Think.");
});

test("a pattern finds again the values that fill it, whatever their signs and zeros", () => {
  const word = fc.stringMatching(/^[a-zé][a-z+()$^[\] ]{0,6}$/);
  const pattern = compilePattern("{topic}/ex{n}*.{py,txt}");
  const property = fc.property(word, fc.nat(999), fc.nat(2), (topic, n, zeros) => {
    const path = (number: number) => `${topic}/ex${"0".repeat(zeros)}${number}_b.py`;
    const known = new Map([
      ["topic", topic],
      ["n", String(n)],
    ]);
    expect(Number(pattern.match(path(n))?.get("n"))).toBe(n);
    expect(pattern.match(path(n), known)).toBeDefined();
    expect(pattern.match(path(n * 10 + 1 + Number(n === 0)), known)).toBeUndefined();
  });
  fc.assert(property, { seed: 1 });
});
