import { expect, test } from "vitest";
import { publish } from "../../integrations/herbarium/site/gate/publish.ts";
import { parseOptions } from "../../integrations/herbarium/options.ts";
import { COUNT, course } from "./course.ts";

const TESTS = `import unittest
from tmc import points
from src.hens import eggs

class Eggs(unittest.TestCase):
    def test_two(self):
        self.assertEqual(eggs(2), 10)
`;
const SOLVED =
  "def eggs(hens):\n    # BEGIN SOLUTION\n    return hens * secret_rate\n    # END SOLUTION\n";
const EXERCISE = {
  "hens/.tmcproject.yml": "",
  "hens/README.md": "# Hens\n\nCount the eggs.\n",
  "hens/src/hens.py": SOLVED,
  "hens/test/test_hens.py": TESTS,
  "hens/tmc/__init__.py": "def points(*names): ...\n",
  "hens/tmc/__main__.py": "import unittest\n",
};

async function published(files: Record<string, string>) {
  const { catalogue } = await course(files);
  return publish(catalogue, parseOptions({}), () => undefined).programs;
}

test("an exercise has its statement, its tests, their runner and its data", async () => {
  const { exercises } = await course({ ...EXERCISE, "hens/test/flock.csv": "2\n" });
  expect(exercises).toEqual({
    "hens/src/hens.py":
      "Hens, statement hens/README.md, test hens/test/test_hens.py, test hens/tmc/__init__.py, support hens/test/flock.csv",
  });
});

test("students get the stubs in the place of the solution", async () => {
  const [program] = await published({
    ...EXERCISE,
    "hens/src/hens.py": `${SOLVED}    # STUB: return 0\n#STUB:\n#STUB:print(eggs(1))\n`,
  });
  expect(program?.starter).toBe("def eggs(hens):\n    return 0\n\nprint(eggs(1))\n");
});

test("a remark that starts with STUB stays one where nothing is replaced", async () => {
  const [program] = await published({ "sheep.py": `# STUB: to be done\n${COUNT}` });
  expect(program?.code).toContain("# STUB: to be done");
});

test.each([
  ["a solution file", { "hens/src/hens.py": "def eggs(n):\n    return secret\n#SOLUTION  FILE\n" }],
  ["a module of the solution", { "hens/src/rates.py": "# SOLUTION FILE\nsecret = 5\n" }],
  ["a hidden file", { "hens/test/test_more.py": `# HIDDEN FILE\n${TESTS}# secret\n` }],
  ["a test named Hidden", { "hens/test/test_Hidden.py": `${TESTS}# secret\n` }],
  ["a hidden part", { "hens/test/test_hens.py": `${TESTS}# BEGIN HIDDEN\nsecret\n# END HIDDEN\n` }],
  ["a private folder", { "hens/private/answer.py": "print('secret')\n" }],
  ["an ignored folder", { "next/.tmcignore": "", "next/src/ducks.py": "print('secret')\n" }],
  ["a hidden file of no project", { "ducks.py": '"""A secret"""\n# HIDDEN FILE\nprint(1)\n' }],
  ["a marked file of no project", { "ducks.py": "# SOLUTION FILE\nprint('secret')\n" }],
  [
    "a marked notebook",
    {
      "hens/key.ipynb": JSON.stringify({
        nbformat: 4,
        cells: [
          { cell_type: "markdown", source: ["# The secret"] },
          { cell_type: "code", source: ["# HIDDEN FILE\n", "print(1)"] },
        ],
      }),
    },
  ],
])("%s is not published", async (_, files) => {
  const programs = await published({ ...EXERCISE, ...files });
  expect(programs.map(({ title }) => title)).toContain("Hens");
  expect(JSON.stringify(programs)).not.toMatch(/secret(?!Files)/);
});

test("a folder called private is like any other outside TMC", async () => {
  expect((await course({ "private/sheep.py": COUNT })).exercises).toHaveProperty([
    "private/sheep.py",
  ]);
});
