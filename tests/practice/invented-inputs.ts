import { expect, test } from "vitest";
import { exercise, fence, HELD_BACK, script } from "./exercise.ts";

const solved = (statement: string, solution: string) =>
  exercise({ "a.py": script(statement, solution) });

const FERRY = 'age = int(input("Age? "))\nprint("Fare:", 0 if age < 6 else 9)';

test("a script is tried on both sides of a comparison, and fails on the simplest input", async () => {
  const { verdict, failure } = await solved(
    `Under 6, it is free.\n${fence("Age? 30\nFare: 9")}`,
    FERRY,
  );
  const right = await verdict('print("Fare:", 9 * (int(input()) > 5))');
  expect(right).toMatchObject({ status: "passed", tried: { examples: 1 } });
  expect(right.status === "passed" && right.tried.inputs).toBeGreaterThan(10);
  expect(await failure(FERRY.replace("<", "<="))).toMatchObject({
    kind: "input",
    given: "6",
    expected: { output: "Age? 6\nFare: 9" },
    got: { output: "Age? 6\nFare: 0" },
    replay: { typed: ["6"] },
  });
});

test("without a sample, what is computed counts, and wording only where it is quoted", async () => {
  const solution =
    'n = int(input())\nprint("It takes", n * 7, "days")\nif n > 8:\n    print("Long")';
  const { statuses } = await solved(
    "Ask for weeks, and tell the days. Above 8, print `Long`.",
    solution,
  );
  const own = 'w = int(input("Weeks: "))\nprint(f"{w} weeks = {7 * w} d")\nif w > 8: print("Long")';
  const others = [
    own.replace("7 *", "7 +"),
    own.replace("> 8", "> 9"),
    own.replace("Long", "long!"),
  ];
  expect(await statuses(own, ...others)).toEqual(["passed", "failed", "failed", "unsure"]);
});

test("messages in an answer's own words must tell the same inputs apart", async () => {
  const solution = 'print("The tide is", "high" if int(input()) >= 4 else "low")';
  const { statuses } = await solved(
    "Ask for a depth, and say if the tide is high: 4 or more.",
    solution,
  );
  const saying = (yes: string, no: string, test = "> 3") =>
    `print("${yes}" if int(input()) ${test} else "${no}")`;
  expect(
    await statuses(saying("High!", "Low!"), saying("High!", "Low!", "> 4"), saying("Swim", "Walk")),
  ).toEqual(["passed", "failed", "unsure"]);
});

test("another dialogue, or a rate that only the solution has, is left to the student", async () => {
  const speed = await solved(
    "Ask about a trip, and show its speed.",
    "print(1 / int(input()) * int(input()))",
  );
  expect(
    await speed.statuses(
      "print(int(input()) / int(input()))",
      'input("Name")\nprint(int(input()) / int(input()))',
    ),
  ).toEqual(["unsure", "unsure"]);
  const change = await solved(
    "Turn an amount of crowns into ducats.",
    "print(float(input()) * 3.7)",
  );
  expect(await change.statuses("print(float(input()) * 4)")).toEqual(["unsure"]);
});

test("a loop is fed until its sentinel, and one that never ends fails at once", async () => {
  const solution = 'n = 0\nwhile (word := input()) != "stop":\n    n += len(word)\nprint(n)';
  const { statuses, failure } = await solved(
    "Read words until `stop`. Count their letters.",
    solution,
  );
  const right = 'print("Letters:", len("".join(iter(input, "stop"))))';
  expect(await statuses(right, solution.replace("+=", "="))).toEqual(["passed", "failed"]);
  expect(await failure('w = input()\nwhile w != "stop":\n    pass\nprint(0)')).toMatchObject({
    advice: "endless",
  });
});

test("an input that the statement rules out fails no answer, unlike one that it asks for", async () => {
  const solution = "def least(v):\n    if not v:\n        return 0\n    return min(v)";
  const answer = "def least(v):\n    return sorted(v)[0]";
  const ruledOut = await solved("Write `least(v)`, for a list that is never empty.", solution);
  expect(await ruledOut.statuses(answer)).toEqual(["passed"]);
  const asked = await solved("Write `least(v)`. It gives 0 if the list is empty.", solution);
  expect(await asked.failure(answer)).toMatchObject({
    given: "least([])",
    error: { type: "IndexError" },
  });
});

test("a function is held to what it does to its arguments", async () => {
  const inPlace = await solved(
    "Write `grow(v)`, which adds 1 to each item.",
    "def grow(v):\n    v[:] = [n + 1 for n in v]",
  );
  await inPlace.accepts("def grow(v):\n    for i in range(len(v)): v[i] += 1\n    return v");
  expect(await inPlace.failure("def grow(v):\n    return [n + 1 for n in v]")).toMatchObject({
    advice: "keepsArgument",
  });
  const pure = await solved(
    "Write `tail(v)`, which returns a new list.",
    "def tail(v):\n    return v[1:]",
  );
  expect(await pure.failure("def tail(v):\n    del v[:1]\n    return v")).toMatchObject({
    advice: "changesArgument",
  });
});

test("neither a tie nor the last digit of a float fails an answer", async () => {
  const tallest = await solved(
    "Write `tallest(words)`: a longest word.",
    "def tallest(words):\n    return max(words, key=len)",
  );
  expect(await tallest.statuses("def tallest(w):\n    return sorted(w, key=len)[-1]")).toEqual([
    "unsure",
  ]);
  const tip = await solved(
    "Add 15% to a bill, to two decimals.",
    'print(f"{float(input()) * 1.15:.2f}")',
  );
  await tip.accepts('b = float(input())\nprint(f"{b + b * 15 / 100:.2f}")');
});

test("a class is tried on series of calls, whatever it keeps inside", async () => {
  const solution =
    "class Tank:\n    def __init__(self):\n        self.level = 0\n    def fill(self, litres):\n        self.level = min(self.level + litres, 40)\n    def room(self):\n        return 40 - self.level";
  const { accepts, failure } = await solved(
    "Write `Tank`, of 40 litres, with `fill(litres)` and `room()`.",
    solution,
  );
  await accepts(solution.replaceAll("level", "_water"));
  expect((await failure(solution.replace("self.level + ", "")))?.given).toMatch(
    /^my_tank = Tank\(\)\n(my_tank\.fill\(\d+\)\n){2}my_tank\.room\(\)$/,
  );
});

test("chance is compared over many draws", async () => {
  const drawing = (code: string) => `from random import *\ndef card():\n    return ${code}`;
  const { statuses } = await solved(
    "Write `card()`: a number from 1 to 8.",
    drawing("randint(1, 8)"),
  );
  expect(await statuses(drawing("8 - int(8 * random())"), drawing("randrange(1, 8)"))).toEqual([
    "passed",
    "failed",
  ]);
});

test("a function that the statement does not name may have any name", async () => {
  const { statuses } = await solved(
    "Write a function that gives the cube of a number.",
    "def f(n):\n    return n ** 3",
  );
  expect(await statuses("def cube(x):\n    return x * x * x")).toEqual(["passed"]);
});

test("a right helper does not make up for a wrong program", async () => {
  const solution = "def odd(n):\n    return n % 2\nprint(*filter(odd, range(20)))";
  const { statuses } = await solved("Print the odd numbers below 20.", solution);
  expect(await statuses(solution.replace("20", "30"))).toEqual(["failed"]);
});

test("a helper that only a hint names is not required", async () => {
  const { accepts } = await solved(
    "Read a number and print its double.\n\nHint: write `twice(n)` first.",
    "def twice(n):\n    return 2 * n\nprint(twice(int(input())))",
  );
  await accepts("print(int(input()) * 2)");
});

test("the teacher's tests outrank a sample, and what they miss is only a doubt", async () => {
  const { statuses } = await exercise({
    "half/README.md": `# Half\n\nWrite \`half(n)\`.\n${fence("Result:\n4")}`,
    "half/solution.py": "def half(n):\n    return n // 2\nprint(half(8))",
    "half/test_half.py": "from solution import half\ndef test_even():\n    assert half(8) == 4",
  });
  expect(await statuses("def half(n):\n    return n >> 1", "def half(n):\n    return 4")).toEqual([
    "passed",
    "unsure",
  ]);
});

test.each([
  [
    "prose that describes the input",
    `Input:\nOne whole number on a line.\n\nOutput:\nTwice that number.\n\nInput:\n${fence("4", "")}Output:\n${fence("8", "")}`,
    "print(2 * int(input()))",
  ],
  [
    "an input that a blank line ends",
    `Input:\n${fence("a\nb", "")}Output:\n${fence("2", "")}`,
    "n = 0\nwhile input():\n    n += 1\nprint(n)",
  ],
  ["an abridged output", fence("1\n2\n....\n9"), "for n in range(9):\n    print(n + 1)"],
  [
    "an illustration",
    `${fence("print(1 + 1)", "python")}${fence("2")}Now get:\n${fence("7")}`,
    "print(3 + 4)",
  ],
])("with the solution held back, %s refuses no right answer", async (_, statement, solution) => {
  const { statuses } = await solved(statement, HELD_BACK + solution);
  expect(await statuses(solution, "print(0)")).toEqual(["passed", "failed"]);
});

test("a program without a statement, or that shows nothing, has no check", async () => {
  expect((await exercise({ "a.py": "print(int(input()) + 1)" })).checks).toEqual([]);
  expect((await solved("Give a value to a variable of your own.", "x = 1")).checks).toEqual([]);
});
