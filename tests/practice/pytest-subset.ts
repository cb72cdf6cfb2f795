import { expect, test } from "vitest";
import { sandbox } from "./exercise.ts";

const PROGRAM = "def half(n):\n    return n // 2\n";

/** The cases of some tests, given as lines, for a program that has no known solution. */
async function casesOf(lines: string, path = "half.py") {
  const tests = `import pytest, sys, unittest\nfrom ${path.slice(0, -3)} import half\n${lines}\n`;
  const setup = { path, prelude: [], files: { "test_half.py": tests } };
  const checks = [{ kind: "tests", path: "test_half.py" } as const];
  const job = { kind: "check", code: PROGRAM, solution: "", setup, checks } as const;
  const result = await sandbox.run(job, 60_000);
  if (result.kind !== "checked") throw new Error(result.kind);
  return result.cases;
}

test.each([
  ["nested classes", "class TestA:\n class TestB:\n  def test_a(self): assert 0", "failed"],
  [
    "no class with a constructor",
    "class TestA:\n def __init__(self): ...\n def test_a(self): assert 0\ndef test_b(): ...",
    "passed",
  ],
  [
    "a failure past `except Exception`",
    "def test_a():\n try: pytest.fail('no')\n except Exception: ...",
    "failed",
  ],
  ["any annotation", "def test_a(tmp_path: pytest.TempPathFactory): ...", "passed"],
  ["a strict xfail", "@pytest.mark.xfail(strict=True)\ndef test_a(): ...", "failed"],
  [
    "the teardown of a module's fixture",
    "@pytest.fixture(scope='module')\ndef f():\n yield\n assert 0\ndef test_a(f): ...",
    "passed,failed",
  ],
  [
    "wide fixtures first, then automatic ones by name",
    `seen = []
@pytest.fixture(autouse=True)
def z(): seen.append('z')
@pytest.fixture(autouse=True)
def a(): seen.append('a')
@pytest.fixture(scope='session')
def s(): seen.append('s')
def test_a(s): assert seen == ['s', 'a', 'z']`,
    "passed",
  ],
  [
    "a patch of `input` for a whole class",
    `from unittest import mock
class A(unittest.TestCase):
 @classmethod
 def setUpClass(cls): cls.enterClassContext(mock.patch('builtins.input', lambda: '4'))
 def test_a(self): assert input() == '4'`,
    "passed",
  ],
  [
    "what is logged, which is not printed",
    "import logging\ndef test_a(capfd):\n logging.error('x'); print(1)\n assert capfd.readouterr() == ('1\\n', '')",
    "passed",
  ],
  [
    "an exception among parameters",
    "@pytest.mark.parametrize('c', [pytest.raises(TypeError)])\ndef test_a(c):\n with c: half('')",
    "passed",
  ],
])("the stand-in runs %s as pytest does", async (_, tests, statuses) => {
  expect((await casesOf(tests)).map(({ status }) => status).join()).toBe(statuses);
});

test.each([
  ["a fixture that it lacks", "def test_a(caplog): ..."],
  ["a name that a test catches", "def test_a():\n try: pytest.exit()\n except BaseException: ..."],
  ["an option", "@pytest.mark.parametrize('n', [1], indirect=True)\ndef test_a(n): ..."],
  ["a parameter that is not used", "@pytest.mark.parametrize('n', [1])\ndef test_a(): ..."],
  ["a hook", "def pytest_generate_tests(metafunc): ...\ndef test_a(): ..."],
  ["a coroutine", "async def test_a(): ..."],
  ["a generator", "def test_a(): yield"],
  ["a set to approximate", "def test_a(): assert {1} == pytest.approx({1})"],
  ["a module", "def test_a(): pytest.importorskip('numpy')"],
  ["a platform", "@pytest.mark.skipif(sys.platform != 'linux', reason='')\ndef test_a(): ..."],
])("the stand-in does not run %s", async (_, tests) => {
  expect(await casesOf(tests)).toMatchObject([
    { status: "notRun", error: { lacks: expect.any(String) } },
  ]);
});

test("a failure may be due to an earlier test that has not run", async () => {
  const tests = "seen = []\ndef test_a(caplog): seen.append(1)\ndef test_b(): assert seen";
  expect(await casesOf(tests)).toMatchObject([{ status: "notRun" }, { status: "unsure" }]);
});

test.each([
  ["4 == half(6)", "4", "3"],
  ["half(6) is None", "None", "3"],
  ["0 < half(6) <= 2", "0 < … <= 2", "3"],
  ["half(2) and 'x' in str(half(6))", "'x' in …", "'3'"],
  ["not half(6)", "False", "3"],
  ["isinstance(half(6), float)", "isinstance(…, float)", "3"],
  ["str(half(6)).endswith('.0')", "….endswith('.0')", "'3'"],
])("`assert %s` tells what was expected and what came", async (condition, expected, got) => {
  const [failure] = await casesOf(`def test_a():\n assert ${condition}`);
  expect(failure).toMatchObject({ expected: { value: expected }, got: { value: got } });
  expect(failure?.error).toBeUndefined();
});

test("LearnPack's `app` runs the script, and leaves its import to the tests", async () => {
  const tests = `del sys.modules['app']
def test_a(app, stdin):
 app()
 assert app.half(4) == 2 and 'app' not in sys.modules`;
  expect(await casesOf(tests, "app.py")).toMatchObject([{ status: "passed" }]);
});
