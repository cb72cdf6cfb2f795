import { expect, test } from "vitest";
import { notebook } from "../catalogue/folder.ts";
import { exercise, fence, HELD_BACK, script } from "./exercise.ts";

test("a function is compared with the solution on calls like those of its main block", async () => {
  const solution =
    "def third(n):\n    return _divide(n)\ndef _divide(n):\n    return n / 3\nprint(round(third(1), 2))\nthird(6)";
  const { accepts, failure } = await exercise({
    "a.py": script(`Write \`third(n)\`.\n${fence("0.33")}`, solution),
  });
  await accepts("def third(x):\n    return x * (1 - 2 / 3)");
  await accepts('def third(x):\n    return x / 3\nprint("Mine:", third(9))');
  expect(await failure("def third(x):\n    return 1 / 3")).toMatchObject({
    given: "third(2)",
    expected: { value: "0.6666666666666666" },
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

test("a main block that takes the answers of the sample must match it", async () => {
  const solution = 'def twice(n):\n    return 2 * n\nprint(twice(int(input("N? "))))';
  const { tellsApart } = await exercise({
    "a.py": script(`Write \`twice\`.\n${fence("N? 4\n8")}`, solution),
  });
  await tellsApart("int", "str");
});

const FIND = "n = int(input())\ndef find(v, x):\n    return str(v.index(x)) if x in v else None\n";

test.each([
  ["a session typed by hand", fence('>>>find([7], 7)\n"0"\n>>> find([7], 8)\n>>>', "pycon"), ""],
  ["arrows", fence("find([7], 7) -> '0'\nfind([7], 8)  # None", "python"), ""],
  ["a function that asserts", "", "def verify():\n    assert find([], 1) is None\nverify()"],
  ["nose", "", "from nose.tools import assert_is_none\nassert_is_none(find([], 1))"],
  [
    "unittest in the program",
    "",
    "import unittest\nclass T(unittest.TestCase):\n    def test_none(self):\n        self.assertIs(find([], 1), None)\nunittest.main()",
  ],
])("a function that follows a question is checked by %s", async (_, statement, checks) => {
  const { accepts, failure } = await exercise({ "a.py": script(statement, FIND + checks) });
  await accepts(FIND);
  expect(await failure(FIND.replace("None", "-1"))).toBeDefined();
});

test("a session in a Python fence of a document is an example, and no part of the solution", async () => {
  const blocks = [">>> half(8)\n4", "def half(n):\n    return n // 2"].map((it) =>
    fence(it, "python"),
  );
  await (await exercise({ "a.md": `# Half\n${blocks.join("\n")}` })).tellsApart("2", "3");
});
