import { afterAll, describe, expect, test } from "vitest";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import { Sandbox } from "../../src/practice/node/sandbox.ts";
import { taskOf } from "../../src/practice/task.ts";
import { notebook, tagFiles } from "../catalogue/folder.ts";
import type { Files } from "../cli/run.ts";

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const HELD_BACK = "# herbarium: meta/publish/statement\n";
const script = (statement: string, code: string) => `"""Title\n\n${statement}\n"""\n${code}\n`;
const fence = (text: string, language = "text") => `\`\`\`${language}\n${text}\n\`\`\`\n`;

/** The last exercise of a folder, as its page gets it. */
async function exercise(files: Files) {
  const { catalogue } = await tagFiles(files, { layout: "auto" });
  const secrecy = { publish: { never: [], statement: [] }, publishSolutions: false };
  const { programs, documents } = publish(catalogue, secrecy, () => undefined);
  const program = programs.at(-1)!;
  const byPath = new Map([...programs, ...documents].map((it) => [it.path, it]));
  const task = taskOf(program, byPath, await loadInstalledParser());

  async function cases(code: string) {
    const result = await sandbox.run(
      { ...task, kind: "check", code, solution: program.code },
      60_000,
    );
    if (result.kind !== "checked") throw new Error(result.kind);
    return result.cases;
  }
  const failure = async (code: string) => (await cases(code)).find(({ passed }) => !passed);
  async function accepts(code: string) {
    const found = await cases(code);
    expect(
      found.filter(({ passed }) => !passed),
      code,
    ).toEqual([]);
    expect(found, code).not.toEqual([]);
  }
  return { ...task, cases, failure, accepts };
}

describe.each([
  ["published", ""],
  ["held back", HELD_BACK],
])("a session whose solution is %s", (_, hint) => {
  const sample = fence("Width? 3\nHeight of the bed: 4\nArea: 12");
  const solution =
    'w = int(input("Width? "))\nh = int(input("Height of the bed: "))\nprint("Area:", w * h)';
  const bed = () => exercise({ "bed.py": script(sample, hint + solution) });

  test("takes any wording of the prompts, and trailing spaces", async () => {
    const { accepts } = await bed();
    await accepts(solution);
    await accepts('print("Area:", int(input("How wide")) * int(input("> ")), " ")\nprint()');
    await accepts('print("Area:", int(input()) * int(input()))');
    await accepts(
      'print("Width")\nw = int(input())\nprint("Height")\nprint("Area:", w * int(input()))',
    );
  });

  test("shows what was typed, expected and printed", async () => {
    const { failure } = await bed();
    expect(await failure(solution.replace("*", "+"))).toMatchObject({
      given: "3\n4",
      expected: { output: "Width? 3\nHeight of the bed: 4\nArea: 12", differsAt: 2 },
      got: { output: "Width? 3\nHeight of the bed: 4\nArea: 7", differsAt: 2 },
    });
    for (const wrong of ["", 'print("Area: 12")', `${solution}\nprint("Bye")`]) {
      expect(await failure(wrong), wrong).toBeDefined();
    }
  });

  test("tells an error with the lines of the answer alone", async () => {
    const { failure } = await bed();
    const { error } = (await failure("def f(n):\n    return n / 0\n\nf(1)"))!;
    expect(error).toEqual({
      type: "ZeroDivisionError",
      message: "division by zero",
      lines: [4, 2],
    });
    expect((await failure("while True:\n    print(1)"))?.error?.type).toBe("Flood");
    expect((await failure("x = 1\nif x\n"))?.error).toMatchObject({
      type: "SyntaxError",
      lines: [2],
    });
  });

  test("a block that shows a file is no sample", async () => {
    const statement = `${fence("oak;12\nash;7")}\n${sample}`;
    await (await exercise({ "bed.py": script(statement, hint + solution) })).accepts(solution);
  });
});

test.each([
  [
    "answers on their own line",
    fence("Your name?\nAda\nHello Ada"),
    'print("Your name?")\nprint("Hello", input())',
  ],
  [
    "an input and an output",
    `Input:\n${fence("2\n3", "")}Output:\n${fence("5", "")}`,
    "import sys\nprint(sum(map(int, sys.stdin)))",
  ],
  [
    "a command",
    fence("$ python greet.py 'Ada L'\nHello Ada L", "console"),
    'import sys\nprint("Hello", sys.argv[1])',
  ],
  ["an ellipsis", fence("1\n2\n...\n50"), "for n in range(50):\n    print(n + 1)"],
  [
    "numbers in prompts",
    fence("Is it 50? no\nIs it 25? yes"),
    'n = 50\nwhile input(f"Is it {n}? ") != "yes":\n    n //= 2',
  ],
])("a sample may have %s", async (_, statement, solution) => {
  const { accepts, failure } = await exercise({ "a.py": script(statement, solution) });
  await accepts(solution);
  expect(
    await failure(solution.replace(/Hello|sum|50|2$/, (it) => (it === "sum" ? "max" : "3"))),
  ).toBeDefined();
});

test("a function is compared with the solution on the calls of its main block", async () => {
  const solution =
    "def third(n):\n    return _divide(n)\ndef _divide(n):\n    return n / 3\nprint(round(third(1), 2))\nthird(6)";
  const { accepts, failure } = await exercise({
    "a.py": script(`Write \`third(n)\`.\n${fence("0.33")}`, solution),
  });
  await accepts("def third(x):\n    return x * (1 - 2 / 3)");
  await accepts('def third(x):\n    return x / 3\nprint("Mine:", third(9))');
  expect(await failure("def third(x):\n    return 1 / 3")).toMatchObject({
    given: "third(6)",
    expected: { value: "2.0" },
    got: { value: "0.3333333333333333" },
  });
  expect((await failure("def third(x):\n    print(x)"))?.got).toEqual({ output: "1" });
  expect((await failure("def thrid(x): ..."))?.missing).toEqual(["third"]);
});

test("doctests come from the statement and from docstrings, unless the solution fails them", async () => {
  const statement = `Write \`double\`.\n${fence(">>> n = 4\n>>> double(n)\n8\n>>> double(1)\n3", "pycon")}`;
  const solution =
    'def double(n):\n    """\n    >>> double("a")\n    \'aa\'\n    """\n    return n + _same(n)\ndef _same(n):\n    """\n    >>> _same(1)\n    1\n    """\n    return n';
  const { accepts, cases } = await exercise({ "a.py": script(statement, solution) });
  await accepts("def double(n):\n    return 2 * n");
  expect(await cases("def double(n):\n    return n + 2")).toMatchObject([
    { given: "n = 4\ndouble(n)", expected: { output: "8" }, got: { output: "6" } },
    { given: 'double("a")', error: { type: "TypeError", lines: [2] } },
  ]);
});

test("an example that any answer passes is no check", async () => {
  const statement = `Use \`ord\`.\n${fence(">>> ord('b')\n98", "pycon")}`;
  const { cases } = await exercise({ "a.py": script(statement, `${HELD_BACK}print(ord("c"))`) });
  expect(await cases("pass")).toEqual([]);
});

test("the visible assertions of a notebook count, and its hidden ones are not there", async () => {
  const { checks, accepts, failure } = await exercise({
    "a.ipynb": notebook(
      ["markdown", "# Squares"],
      ["code", "def square(n):\n    ### BEGIN SOLUTION\n    return n * n\n    ### END SOLUTION"],
      [
        "code",
        "side = 3\nassert square(side) == 9\n### BEGIN HIDDEN TESTS\nassert square(77) == 5929\n### END HIDDEN TESTS",
      ],
    ),
  });
  const steps = [
    { role: "prepares", code: "side = 3" },
    { role: "asserts", code: "assert square(side) == 9" },
  ];
  expect(checks).toEqual([{ kind: "asserts", steps }]);
  await accepts("square = lambda n: n**2");
  expect(await failure("square = abs")).toMatchObject({
    expected: { value: "9" },
    got: { value: "3" },
  });
});

test("saved outputs count, values included, after the code of the earlier sections", async () => {
  const stream = (text: string) => ({ outputs: [{ output_type: "stream", name: "stdout", text }] });
  const { checks, accepts, failure } = await exercise({
    "a.ipynb": notebook(
      ["markdown", "# Rain"],
      ["code", "import nowhere\nrain = [2, 5]"],
      ["markdown", "## Exercise 1"],
      ["code", "print(sum(rain))", stream("7\n")],
      [
        "code",
        "max(rain)",
        { outputs: [{ output_type: "execute_result", data: { "text/plain": "5" } }] },
      ],
      [
        "code",
        "print(min(rain) * 99)",
        { ...stream("198\n"), metadata: { tags: ["remove-output"] } },
      ],
    ),
  });
  expect(JSON.stringify(checks)).not.toContain("198");
  await accepts("print(rain[0] + rain[1])\nrain[1]");
  await accepts("print(7)\nprint(5)");
  expect(await failure("print(7)\nrain[0]")).toBeDefined();
});

test("test files run with unittest and the plain part of pytest", async () => {
  const tests = `import unittest
import pytest
from calendar import mean, show

class Means(unittest.TestCase):
    @pytest.mark.task(taskno=1)
    def test_each(self):
        for n in 1, 2:
            with self.subTest(n):
                self.assertEqual(n, mean([n]))

@pytest.fixture
def pair():
    yield [0.1, 0.2]

def test_close(pair):
    assert mean(pair) == pytest.approx(0.15)

@pytest.mark.parametrize("values, expected", [([1, 3], 2), pytest.param([], 0, marks=pytest.mark.xfail)])
def test_table(values, expected):
    assert expected == mean(values)

class TestEdges:
    def test_empty(self):
        with pytest.raises(ValueError, match="no val"):
            mean([])

    @pytest.mark.skip(reason="later")
    def test_never(self):
        assert False

def test_show(capsys, monkeypatch):
    monkeypatch.setattr("builtins.input", lambda: "4")
    show()
    assert capsys.readouterr().out == "4\\n"
`;
  const solution =
    'def mean(v):\n    if not v:\n        raise ValueError("no value")\n    return sum(v) / len(v)\ndef show():\n    print(input())\n';
  const starter = "def mean(v):\n    return 0\ndef show(): ...\n";
  const { accepts, cases } = await exercise({
    "mean/README.md": `# Mean\n${fence(">>> mean([1, 2, 2])\n1.67", "pycon")}`,
    "mean/calendar.py": starter,
    "mean/calendar_test.py": tests,
    "mean/.meta/example.py": solution,
  });
  await accepts(solution);
  expect(await cases(starter)).toMatchObject([
    { passed: false, name: "test_each" },
    { passed: false, given: "assert mean(pair) == pytest.approx(0.15)" },
    {
      name: "test_table(values=[1, 3], expected=2)",
      expected: { value: "2" },
      got: { value: "0" },
    },
    { passed: false, error: { message: "DID NOT RAISE ValueError" } },
    { passed: false, name: "test_show", got: { value: "''" } },
  ]);
});

test.each([
  ["nothing to check", script("Say hello.", 'print("Hello")')],
  ["chance", script(fence("4"), "from random import randint\nprint(randint(1, 6))")],
  [
    "chance in code that is held back",
    script(fence("4"), `${HELD_BACK}import random\nprint(random.random())`),
  ],
  ["the clock", script(fence("2024"), "import datetime\nprint(datetime.date.today().year)")],
  ["a precaution", script("Ask for a number.", "n = int(input())\nassert n > 0")],
  ["a lesson's own examples", script(fence(">>> 1 + 1\n2", "pycon"), "def f(): ...")],
])("an exercise with %s has no check", async (_, code) => {
  expect((await exercise({ "a.py": code })).checks).toEqual([]);
});

test("the missing modules are known without the code", async () => {
  const imports = "import turtle, json, helper\nfrom numpy.linalg import norm\n";
  const files = { "helper.py": "import pandas\n", "shapes.py": HELD_BACK + imports };
  expect((await exercise(files)).lacks.toSorted()).toEqual(["numpy", "pandas", "turtle"]);
});
