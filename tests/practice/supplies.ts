/** What an exercise is given besides its program: modules, data, settings and packages. */
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { installedLock } from "../../src/catalogue/pyodide-lock.ts";
import type { Problem } from "../../src/model/problem.ts";
import { supplyPackages } from "../../src/practice/packages/supply.ts";
import { type Files, workspace } from "../cli/run.ts";
import { fence, herbariumTest, script } from "./exercise.ts";
import { distributionOf } from "./wheels.ts";

/** What `herbarium test` says of each exercise of the folder `c`. */
async function statusesOf(files: Files, settings = "") {
  const space = workspace({ ...files, "herbarium.yaml": `content: c\n${settings}` });
  const { stdout } = await herbariumTest("--config", space.path("herbarium.yaml"), "--json");
  const { programs } = JSON.parse(stdout) as { programs: { program: string; status: string }[] };
  return Object.fromEntries(programs.map(({ program, status }) => [program, status]));
}

const tested = (name: string, tests: string, code = "def half(n):\n    return n // 2\n") => ({
  [`c/${name}/README.md`]: `# ${name}\n\nWrite \`half\`.\n`,
  [`c/${name}/half.py`]: code,
  [`c/${name}/test_half.py`]: `from half import half\n${tests}\n`,
});
const PLAIN = "def test_half():\n    assert half(4) == 2";

test("an exercise has the module, the data and the runner that come with it", async () => {
  const week = (n: number) => ({
    [`c/week${n}/units.py`]: "DOZEN = 12\n",
    [`c/week${n}/eggs${n}.py`]: script(
      fence(`${12 * n}`),
      `import units\nprint(units.DOZEN * ${n})`,
    ),
  });
  expect(
    await statusesOf({
      ...{ ...week(1), ...week(2), ...week(3) },
      "c/trees.py": script(
        `Print trees.txt.\n\n${fence("oak")}`,
        'print(open("trees.txt").read())',
      ),
      "c/trees.txt": "oak",
      "c/hens/src/code.py": "def code():\n    return int(open('test/flock.txt').read())\n",
      "c/hens/test/flock.txt": "7",
      "c/hens/test/test_code.py":
        "import tmc\nfrom src.code import code\ndef test_code():\n    assert code() == tmc.SEVEN\n",
      "c/hens/tmc/__init__.py": "SEVEN = 7\ndef test_recursion(function): ...\n",
      "c/hens/tmc/__main__.py": "",
    }),
  ).toEqual({
    "hens/src/code.py": "passed",
    "trees.py": "passed",
    "week1/eggs1.py": "passed",
    "week2/eggs2.py": "passed",
    "week3/eggs3.py": "passed",
  });
});

test("tests are not run where settings or an unpublished file would change them", async () => {
  expect(
    await statusesOf({
      ...tested("labelled", PLAIN),
      "c/labelled/pytest.ini": "[pytest]\naddopts = -v\nmarkers =\n    slow: takes long\n",
      ...tested("selected", PLAIN),
      "c/selected/pyproject.toml": '[tool.pytest.ini_options]\naddopts = ["-k", "other"]\n',
      ...tested("reading", "def test_half():\n    assert half(int(open('n.yaml').read())) == 2"),
      "c/reading/n.yaml": "4",
    }),
  ).toEqual({
    "labelled/half.py": "passed",
    "reading/half.py": "unsupported",
    "selected/half.py": "unsupported",
  });
});

/** It passes the one test of a file, through the hooks that the real pytest calls. */
const PYTEST = `import types
fixture = lambda function: function
def main(args, plugins):
    item = types.SimpleNamespace(nodeid="test_half.py::test_log", name="test_log")
    plugins[0].pytest_itemcollected(item)
    plugins[0].pytest_runtest_logstart(item.nodeid)
    plugins[0].pytest_runtest_logfinish(item.nodeid)
`;
const DISTRIBUTION = distributionOf({
  soil: { modules: { "soil.py": "DEPTH = 2\n" } },
  garden: { modules: { "garden/__init__.py": "from soil import DEPTH\n" }, depends: ["Soil"] },
  orchard: { modules: { "orchard.py": "" } },
  pytest: { modules: { "pytest/__init__.py": PYTEST, "_pytest/__init__.py": "" } },
});

test("packages come from a folder, with their dependencies, to those who import them", async () => {
  const wheels = Object.entries(DISTRIBUTION).map(([name, content]) => [`wheels/${name}`, content]);
  const files = {
    ...Object.fromEntries(wheels),
    "c/a.py": script(fence("2"), "import garden\nprint(garden.DEPTH)"),
    "c/b.py": script(fence("None"), "from importlib import util\nprint(util.find_spec('soil'))"),
    "c/c.py": script(fence("2"), "import garden, turtle\nprint(2)"),
    ...tested("logged", "def test_log(caplog): ..."),
    ...tested("deep", "import garden\ndef test_half():\n    assert half(4) == garden.DEPTH"),
  };
  expect(await statusesOf(files, "packages: wheels\n")).toEqual({
    "a.py": "passed",
    "b.py": "passed",
    "c.py": "unsupported",
    "deep/half.py": "passed",
    "logged/half.py": "passed",
  });
});

async function serve(files: Files) {
  const asked: string[] = [];
  const server = createServer(({ url = "" }, response) => {
    asked.push(url);
    const content = files[url.replace("/full/", "")];
    response.writeHead(content === undefined ? 404 : 200, { connection: "close" }).end(content);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => new Promise((resolve) => server.close(resolve));
  onTestFinished(async () => void (await stop()));
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/full`,
    asked,
    stop,
  };
}

/** What `garden` and `orchard` still lack, and the warnings. */
async function lacksWith(packages: string, cache: string | false = false) {
  const tasks = ["garden", "orchard"].map((it) => ({
    lacks: [it],
    wants: [],
    checks: [],
    setup: {},
  }));
  const warnings: Problem[] = [];
  const warn = (problem: Problem) => void warnings.push(problem);
  const supply = await supplyPackages(tasks, { packages, cache }, (_, bytes) => bytes, warn);
  return [tasks.flatMap((it) => supply(it).lacks), warnings.map((it) => it.message).join("\n")];
}

test("wheels are downloaded once, and serve when the address is gone", async () => {
  const { address, asked, stop } = await serve(DISTRIBUTION);
  const cache = workspace().root;
  expect(await lacksWith(address, cache)).toEqual([[], ""]);
  expect(await lacksWith(address, cache)).toEqual([[], ""]);
  expect(asked.filter((it) => it.endsWith(".whl"))).toHaveLength(3);
  await stop();
  expect(await lacksWith(address, cache)).toEqual([[], ""]);
  expect(await lacksWith(address)).toEqual([
    ["garden", "orchard"],
    expect.stringMatching(/ECONNREFUSED/),
  ]);
});

test.each([
  ["altered", "not a wheel", /checksum/],
  ["missing", undefined, /soil-1.0-py3-none-any.whl is not there/],
])("a wheel that is %s costs only those who need it", async (_, content, cause) => {
  const { address } = await serve({ ...DISTRIBUTION, "soil-1.0-py3-none-any.whl": content! });
  expect(await lacksWith(address)).toEqual([["garden"], expect.stringMatching(cause)]);
});

test("a folder without a lock file is verified against that of Pyodide", async () => {
  const tasks = [{ lacks: ["six"], wants: [], checks: [], setup: {} }];
  const { file_name: file } = installedLock().entryOf("six")!;
  const settings = { packages: workspace({ [file]: "another wheel" }).root, cache: false } as const;
  const warnings: string[] = [];
  await supplyPackages(
    tasks,
    settings,
    () => "",
    (it) => void warnings.push(it.message),
  );
  expect(warnings).toEqual([expect.stringMatching(/six.*checksum/)]);
});
