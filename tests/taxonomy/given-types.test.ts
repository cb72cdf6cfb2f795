import { describe, expect, test } from "vitest";
import { defaultTaxonomy } from "../../src/taxonomy/default.ts";
import { workspace } from "../cli/run.ts";
import { labeller, spansOf } from "../labels/labelling.ts";

const SIZE = "def size(things):\n    return len(things)\n";
const MAIN = 'if __name__ == "__main__":\n    ';

function given(source: string, ...examples: string[]): string {
  const labelling = labeller.label(source, "full", { examples });
  expect(labelling.parsed.fault).toBeUndefined();
  return Object.keys(spansOf(labelling, /^given_type:/))
    .join(" ")
    .replaceAll("given_type:", "");
}

const taxaOf = (source: string, ...examples: string[]): string[] => [
  ...defaultTaxonomy()
    .classify(labeller.label(source, "full", { examples }).labels)
    .keys(),
];

describe("a parameter gets its type", () => {
  test.each([
    ["list", `${SIZE}${MAIN}xs = [1]\n    print(size(things=xs))`],
    ["dict", `${SIZE}assert size({1: 2}) == 1`],
    [
      "set",
      'def size(s):\n    """\n    >>> s = {1,\n    ... 2}\n    >>> size(s)\n    2\n    """\n    return len(s)',
    ],
    ["tuple", `"""For instance, \`size((1, 2))\` is 2."""\n${SIZE}`],
    ["dict list", "def f(rows: list[dict[str, int]]): return rows"],
    ["list list:nested", `def f(m: list): return m\n${MAIN}f([[1], []])`],
    ["list", `from typing import Sequence\ndef f(m: Sequence[int]): return m\n${MAIN}f([1])`],
    ["list string", `${SIZE}${MAIN}size("ab"), size([1])`],
    [
      "list set",
      `class Bag:\n  def __init__(self, xs): self.xs = xs\n  def put(self, s): f(s)\n${MAIN}Bag([1]).put({2})`,
    ],
    ["tuple", `${SIZE}${MAIN}for p, n in [((1, 2), 2), ((3,), 1)]: assert size(p) == n`],
  ])("%s from its own program: %j", (types, source) => {
    expect(given(source)).toBe(types);
  });

  test.each([
    "from solution import *\nassert size([1]) == 1",
    "import student\ndef test_it():\n  xs = list(range(3))\n  assert student.size(xs) == 3",
    "from ..bag import size as count\nassert count([]) == 0",
    "class T(TestCase):\n  def setUp(self): self.xs = [1]\n  def test_it(self): self.assertEqual(size(self.xs), 1)",
    '@pytest.mark.parametrize("n, xs", [(0, []), pytest.param(1, [7])])\ndef test_it(n, xs): assert size(xs) == n',
    'CASES = [[[7], 1]]\n@pytest.mark.parametrize(("xs", "n"), CASES)\ndef test_it(xs, n): assert size(xs) == n',
    "@pytest.fixture\ndef xs(): return [1]\ndef test_it(xs): assert size(xs)",
    "def check(xs, n): assert size(xs) == n\ncheck([1], 1)",
    "size([1])\nwith pytest.raises(TypeError):\n  size(3)",
    ">>> size([1])\n1\n>>> size(3)\nTraceback (most recent call last):\n>>> 1 +",
    "Write size(things). It's easy: size([1, 2]) -> 2",
    "| `size(['a)'])` | 1 |",
    "def size(items: list):\n  ...",
  ])("list from %j", (example) => {
    expect(given(SIZE, example)).toBe("list");
  });

  test.each([
    "Write `size(things)`, which takes a list.",
    "assert resize([1]) == [1]",
    "assert size(unknown) == [1]",
    "[1].size([2])",
    "size(*[[1]])",
    "size([1, 2",
  ])("nothing from %j", (example) => {
    expect(given(SIZE, example)).toBe("");
  });
});

test("the type is on the lines that use the parameter, until it is given another", () => {
  const source = "def f(xs, unused):\n  n = 1\n  print(xs, xs)\n  xs = str(xs)\n  return xs";
  const labelling = labeller.label(source, "full", { examples: ["f([1], {2})"] });
  expect(spansOf(labelling, /^given_type/)).toEqual({ "given_type:list": "3, 4" });
});

test.each([
  ["def f(d, k): return d[k]", "f({1: 2}, 1)", "subscript/index/key"],
  ["def f(d): d.pop(1)", "f({1: 2})", "call/subroutine/method/non_sequence/dictionary/pop"],
  ["def f(a, b): return a + b", 'f("a", "b")', "operator/string/concatenation"],
  ["def f(a, b): return a & b", "f({1}, {2})", "operator/set/intersection"],
  ["def f(xs): return g(xs)\ndef g(ys): return ys[0][1]", "f([{1: 2}])", "subscript/index/key"],
])("%j, called as %s, has %s", (source, example, taxon) => {
  expect(taxaOf(source)).not.toContain(taxon);
  expect(taxaOf(source, example)).toContain(taxon);
});

test.each([
  ["def f(a, b): return a + b", 'f("a", "b"), f(1, 2)'],
  ["def f(a): return a if isinstance(a, str) else a + a", 'f("a")'],
  ['def f(a): return a + a\nf("a"), f(g())', ""],
  ["ns = input().split()\nfor i in range(2): ns[i] = int(ns[i])\nprint(ns[0] + ns[1])", ""],
])("%j may well add numbers", (source, example) => {
  expect(taxaOf(source, example)).toContain("operator/arithmetic/addition");
});

test("what only the examples do counts for nothing", () => {
  const example = "for n in range(3):\n  assert size([n] * n) == {0: 0}.get(n, n)";
  expect(taxaOf(SIZE, example).filter((it) => !taxaOf(SIZE).includes(it))).toEqual([
    "type/sequence/list",
  ]);
});

test("the tests, the statement and the hidden cells of an exercise are read", () => {
  const cell = (source: string, nbgrader = {}) => ({
    cell_type: "code",
    metadata: { nbgrader },
    source,
  });
  const cells = [
    { cell_type: "markdown", metadata: {}, source: "# Size\n\nWrite `size`." },
    cell(SIZE, { solution: true, grade_id: "a" }),
    cell("### BEGIN HIDDEN TESTS\nassert size({1}) == 1\n### END HIDDEN TESTS", {
      grade: true,
      grade_id: "b",
    }),
  ];
  const { stdout } = workspace({
    "course/syllabus.yaml":
      "lessons:\n  - title: All\n    assigned: [tested/, told/, graded.ipynb]",
    "course/tested/README.md": "# Size\n\nWrite `size`.",
    "course/tested/solution.py": SIZE,
    "course/tested/test_size.py":
      "from solution import size\ndef test_it():\n  assert size([1]) == 1",
    "course/told/README.md": "# Size\n\nWrite `size`, so that `size({1: 2})` is 1.",
    "course/told/solution.py": SIZE,
    "course/graded.ipynb": JSON.stringify({ nbformat: 4, metadata: {}, cells }),
  }).run("check", "course", "--json");
  const types = JSON.parse(stdout).syllabus.untaught.map(({ program, concepts }) => [
    program,
    ...concepts.map(({ taxon }) => taxon).filter((taxon) => taxon.includes("sequence")),
  ]);
  expect(types.sort()).toEqual([
    ["graded.ipynb", "type/non_sequence/set"],
    ["tested/solution.py", "type/sequence/list"],
    ["told/solution.py", "type/non_sequence/dictionary"],
  ]);
});
