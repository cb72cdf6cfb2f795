import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { workspace } from "../cli/run.ts";

const SYLLABUS = `lessons:
  - title: Choices
    studied: [week1/sign.py]
    assigned: [week1/tidy.py]
  - title: Waiting
    studied: [week2/halve.py]
`;

const PROGRAMS = {
  "c/week1/sign.py": 'word = "Oak".lower()\nif word == "":\n    print(0)\nelse:\n    print(1)\n',
  "c/week1/tidy.py": 'name = "elm.txt".removesuffix(".txt")\nif name != "ash":\n    print(42)\n',
  "c/week2/halve.py": "n = 64\nwhile n > 1:\n    n = n / 2\n",
  "c/week10/grow.py": "# Doubling.\nn = 1\nwhile n < 99:\n    n = n * 2\n",
};

const course = (files = {}) => workspace({ ...PROGRAMS, "c/syllabus.yaml": SYLLABUS, ...files });
const json = ({ stdout }) => JSON.parse(stdout);

describe("check", () => {
  test("mentions a new name, and is silent on descriptions", () => {
    const { run } = course();
    const { status, stdout } = run("check", "c");
    expect(status).toBe(0);
    expect(stdout).toMatch(/New names.*\n +lesson 1 +str\.removesuffix\(\)\n/);
    expect(stdout).not.toMatch(/magic|no_else|scope|style/);
    expect(json(run("check", "c", "--json")).syllabus.newNames).toMatchObject([
      { program: "week1/tidy.py", concepts: [{ lines: [[1, 1]], lesson: null }] },
    ]);
  });

  test("fails on an untaught construct, where it stands", () => {
    const early = SYLLABUS.replace("week1/tidy.py", "week10/grow.py");
    const { status, stdout } = course({ "c/syllabus.yaml": early }).run("check", "c");
    expect(status).toBe(1);
    expect(stdout).toContain("week10/grow.py, assigned in lesson 1, needs 2 constructs not yet");
    expect(stdout).toMatch(
      /flow\/loop\/while .*\n +at c\/week10\/grow\.py:3-4; it comes in lesson 2/,
    );
  });

  test("reads a stated tolerance in zeno, unless a cost is named", () => {
    const { run } = course({ "c/syllabus.yaml": `tolerance: 0\n${SYLLABUS}` });
    const [failure] = json(run("check", "c", "--json")).syllabus.untaught;
    expect(failure.strategy).toBe("zeno");
    expect(failure.concepts.map(({ taxon }) => taxon)).toContain("flow/conditional/no_else");
    expect(run("check", "c", "--cost", "teaching").status).toBe(0);
    expect(course().run("check", "c", "--tolerance", "0").status).toBe(1);
  });

  test("takes a teacher's weights, and points at a faulty one", () => {
    const { run, write } = course();
    write("c/descriptions.yaml", "call/subroutine/method/sequence/string:\n  weight: construct\n");
    expect(run("check", "c").stdout).toContain("needs 1 construct not yet taught");
    write("c/descriptions.yaml", "flow/loop/whlie:\n  level: easy\n");
    expect(run("check", "c").stderr).toContain('Did you mean "flow/loop/while"?');
    write("c/descriptions.yaml", "flow/loop/while:\n  level: hard\n");
    expect(run("check", "c").stderr).toMatch(/descriptions\.yaml:2: .*level.*beginner/s);
  });
});

test("exam chooses a program despite a new name, unless a tolerance is stated", () => {
  const { run } = course({ "c/syllabus.yaml": SYLLABUS.replace(/.*assigned.*\n/, "") });
  const flags = ["exam", "c", "--after", "1", "--test", "flow/conditional"];
  expect(json(run(...flags, "--json")).programs).toMatchObject([
    { program: "week1/tidy.py", cost: 0.25, level: "easy" },
  ]);
  expect(run(...flags, "--tolerance", "0").status).toBe(1);
});

describe("plan", () => {
  const programsOf = (result) => json(result).steps.map(({ program }) => program);

  test("follows the syllabus, or levels if it cannot be read", () => {
    const { run, write } = course();
    write("c/syllabus.yaml", "lessons:\n- title: A\n  studied: week2/halve.py\n");
    expect(programsOf(run("plan", "c", "--json"))[0]).toBe("week2/halve.py");
    write("c/syllabus.yaml", "lessons: [\n");
    const unread = run("plan", "c", "--json");
    expect(unread).toMatchObject({ status: 0, stderr: expect.stringContaining("invalid YAML") });
    expect(json(unread).steps).toContainEqual(
      expect.objectContaining({
        program: "week2/halve.py",
        level: "easy",
        keyConcepts: expect.arrayContaining(["flow/loop/while"]),
      }),
    );
  });

  test("takes numbered folders as lessons, named after their key concepts", () => {
    const { run, read } = workspace({ ...PROGRAMS, "c/misc.py": "print(1)\n" });
    const { stderr } = run("plan", "c", "--folders", "-o", "c/syllabus.yaml");
    expect(stderr).toContain("in no numbered folder: misc.py");
    expect(parse(read("c/syllabus.yaml")).lessons).toMatchObject([
      { title: expect.stringMatching(/^week1: .*if/) },
      { title: expect.stringMatching(/^week2: while loop/), studied: ["week2/halve.py"] },
      { title: expect.stringMatching(/^week10: /), assigned: ["week10/grow.py"] },
    ]);
    expect(run("check", "c").status).toBe(0);
    expect(run("plan", "c/week1", "--folders").stderr).toContain("not in numbered folders");
  });

  test("keeps out of a draft and of a path what the site holds back for its README", () => {
    const { run, write } = workspace({
      "herbarium.yaml": "content: c\n",
      "c/hello.py": 'print("Hello")\n',
      "c/goal.py": "n = 9\nwhile n > 1:\n    n = n / 2\nfor x in [n]:\n    print(x)\n",
      "c/quiz/README.md": "# Quiz\n\nHalve a number until it is small.\n",
      "c/quiz/solution.py": "n = 64\nwhile n > 1:\n    n = n / 2\n",
    });
    const outputs = () => [run("plan", "--draft"), run("plan", "--target", "goal.py")];
    for (const { stdout } of outputs()) expect(stdout).toContain("quiz/");
    write("herbarium.yaml", "content: c\npublish: { never: [quiz/README.md] }\n");
    for (const { stdout } of outputs()) {
      expect(stdout).toContain("goal.py");
      expect(stdout).not.toContain("quiz/");
    }
    expect(run("plan").stdout).toContain("quiz/");
  });

  test("gives levels to a teacher's own taxonomy only once it has weights", () => {
    const taxonomy = "Taxa\tLabels\nsay\tfree_call:print\nwait\tloop:while\n";
    const { run, write } = workspace({ ...PROGRAMS, "taxonomy.tsv": taxonomy });
    expect(json(run("plan", "c", "--json")).steps[0]).not.toHaveProperty("level");
    write("c/descriptions.yaml", "wait: { level: beginner }\nsay: { level: expert }\n");
    expect(json(run("plan", "c", "--json")).steps[0]).toMatchObject({
      cost: 1,
      level: "beginner",
      keyConcepts: ["wait"],
    });
  });
});

test("recommend stays at zeno, and tells levels and teaching costs when asked", () => {
  const { run, read } = course();
  run("collect", "c");
  const flags = ["recommend", "c", "-p", '[{"operation": "impart", "data": ["week1/sign.py"]}]'];
  const costs = (...more) => json(run(...flags, "--json", ...more)).programs.map((it) => it.cost);
  expect(costs()).toEqual(costs("-c", "zeno"));
  expect(json(run(...flags, "--json", "-c", "teaching")).programs[0]).toMatchObject({
    program: "week1/tidy.py",
    cost: 0.25,
    level: "easy",
  });
  run(...flags, "-c", "teaching");
  expect(read("c_recommendations.md")).toContain("| 1.0 | `flow/loop/while` | 2-3 |");
});
