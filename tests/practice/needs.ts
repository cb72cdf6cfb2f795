import { expect, test } from "vitest";
import { notebook } from "../catalogue/folder.ts";
import { exercise, fence, HELD_BACK, script } from "./exercise.ts";

test.each([
  ["nothing to check", script("Say hello.", 'print("Hello")')],
  ["chance", script(fence("4"), "from random import randint\nprint(randint(1, 6))")],
  [
    "chance in code that is held back",
    script(fence("4"), `${HELD_BACK}import random\nprint(random.random())`),
  ],
  ["the clock", script(fence("2024"), "import datetime\nprint(datetime.date.today().year)")],
  ["the time of day", script(fence("12"), 'import time\nprint(time.strftime("%H"))')],
  ["a main function's precaution", "import sys\ndef main():\n    assert sys.argv[1]\nmain()"],
  ["a precaution", script("Ask for a number.", "n = int(input())\nassert n > 0")],
  ["a lesson's own examples", script(fence(">>> 1 + 1\n2", "pycon"), "def f(): ...")],
])("an exercise with %s has no check", async (_, code) => {
  expect((await exercise({ "a.py": code })).checks).toEqual([]);
});

test("the missing modules are known without the code", async () => {
  const imports = "import turtle, json, helper\nfrom numpy.linalg import norm\n";
  const files = {
    "helper.py": script("Load the table.", "import pandas"),
    "shapes.py": HELD_BACK + imports,
  };
  expect((await exercise(files)).lacks.toSorted()).toEqual(["numpy", "pandas", "turtle"]);
});

test("a section needs what makes the values that it reads, and no more", async () => {
  const above =
    "import random\nimport numpy\ntry: import rich\nexcept ImportError: pass\nroll = random.random()\nrow = numpy.ones(2)";
  const section = (code: string) =>
    exercise({
      "a.ipynb": notebook(
        ["markdown", "# Dice"],
        ["code", above],
        ["markdown", "## Exercise 1"],
        ["code", code, { outputs: [{ output_type: "stream", name: "stdout", text: "1" }] }],
      ),
    });
  expect(await section("print(roll, rich)")).toMatchObject({ checks: [], lacks: [] });
  expect(await section("print(row)")).toMatchObject({
    checks: [{ kind: "runs" }],
    lacks: ["numpy"],
  });
});

test("a download needs the network", async () => {
  const code = "from urllib.request import urlopen\nprint(urlopen(input()).read())";
  expect((await exercise({ "a.py": code })).lacks).toEqual(["urllib.request"]);
});
