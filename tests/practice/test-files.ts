import { expect, test } from "vitest";
import { exercise, fence } from "./exercise.ts";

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
    { status: "failed", name: "Means.test_each" },
    { status: "failed", given: "assert mean(pair) == pytest.approx(0.15)" },
    {
      name: "test_table(values=[1, 3], expected=2)",
      expected: { value: "2" },
      got: { value: "0" },
    },
    { status: "failed", error: { message: "DID NOT RAISE ValueError" } },
    { status: "failed", name: "test_show", got: { value: "''" } },
  ]);
});

test("tests may set up, share and vary their fixtures, and start the script", async () => {
  const tests = `import os, subprocess, sys, mock, pytest
from ..src import greet

def setup_module():
    global ready
    ready = True

@pytest.fixture(name="who", params=["Ada", "Bo"])
def _who(request, monkeypatch):
    monkeypatch.setenv("WHO", request.param)
    return request.param

class TestGreeting:
    @pytest.fixture(autouse=True)
    def word(self):
        self.word = "Hi"

    def test_environment(self, who):
        assert ready and greet.greeting(os.environ["WHO"]) == f"{self.word} {who}"

@pytest.mark.it("It runs")
def test_process():
    done = subprocess.run([sys.executable, "src/greet.py"], input="Cy", text=True, capture_output=True)
    assert (done.stdout, done.returncode) == ("Hi Cy\\n", 0)

def test_other_program():
    subprocess.run(["ls"])
`;
  const solution =
    'def greeting(who):\n    return "Hi " + who\nif __name__ == "__main__":\n    print(greeting(input()))\n';
  const { cases } = await exercise({
    "greet/README.md": "# Greet",
    "greet/src/greet.py": solution,
    "greet/test/test_greet.py": tests,
  });
  expect((await cases(solution)).map((it) => it.status).join()).toBe("passed,passed,passed,notRun");
  expect(await cases(solution.replace("Hi", "Ho"))).toMatchObject([
    { name: "TestGreeting.test_environment(who='Ada')", status: "failed" },
    { name: "TestGreeting.test_environment(who='Bo')", status: "failed" },
    { name: "It runs", got: { value: "('Ho Cy\\n', 0)" } },
    { status: "notRun", error: { lacks: "subprocess" } },
  ]);
});
