import { expect, test } from "vitest";
import { sandbox } from "./exercise.ts";

async function run(code: string, ...answers: string[]) {
  const setup = { path: "week/answer.py", prelude: [], files: { "week/given.txt": "a" } };
  const job = { kind: "run", code, setup, arguments: "", seed: 1, answers } as const;
  const result = await sandbox.run(job, 60_000);
  if (result.kind !== "ran") throw new Error(result.kind);
  return result;
}

const valuesOf = async (code: string) =>
  (await run(code)).error?.values?.map(({ name, text }) => `${name} = ${text}`);

test("an exception has the values of its line, and none of another", async () => {
  expect(await valuesOf("a = [1, 2]\nt = 0\nfor i in range(2):\n    t = a[i] + a[i + 1]")).toEqual([
    "a = [1, 2]",
    "i = 1",
    "a[i] = 2",
  ]);
  const method =
    "class P:\n    def __repr__(self): return 1 / 0\n    def f(self): return 1 / self.n\np = P(); p.n = 0\np.f()";
  expect(await valuesOf(method)).toEqual(["self = <P object>", "self.n = 0"]);
  expect(await valuesOf("x = 5\nxs = {'b': 0, 'a': (1,)}\n[1 / x for x in xs.values()]")).toEqual([
    "xs = {'b': 0, 'a': (1,)}",
  ]);
  expect(await valuesOf("n, other = 0, 1\nif 1 / n:\n    print(other)")).toEqual(["n = 0"]);
  expect(await valuesOf("n = 'a'\nn += 1")).toEqual(["n = 'a'"]);
});

test.each([
  ["age = input()\nprint(age + 1)", { kind: "inputArithmetic", name: "age", line: 1 }],
  ["age = input()\nif age > 17: pass", { kind: "inputArithmetic" }],
  ["n = input()\nfor i in range(n): pass", { kind: "inputArithmetic" }],
  ["n = input()\nprint(n % 2)", { kind: "inputArithmetic" }],
  ["x = 1\nsum = 0\nprint(sum([x]))", { kind: "builtinReassigned", name: "sum", line: 2 }],
  ["a = [2]\na = a.sort()\na[0]", { kind: "assignsNone", other: "a.sort()", line: 2 }],
  ["n = 4\nfor i in range(n / 2): pass", { kind: "floatInRange", name: "range(n / 2)" }],
  ["import turtle", { kind: "moduleNeedsComputer" }],
  ["import randon", { kind: "moduleMisspelt", other: "random" }],
  ["import Math", { kind: "moduleMisspelt", other: "math" }],
  ["import pygame", undefined],
  ["n = input()\nprint('Twice ' + n + 2)", undefined],
  ["n = 3\nn()", undefined],
])("the mistake of %j is named", async (code, mistake) => {
  const { error } = await run(code, "12");
  expect(error).toBeDefined();
  expect(error!.mistake).toEqual(mistake && expect.objectContaining(mistake));
});

test.each([
  ["n = 1\nprint('n is {n}')", ["missingF"]],
  ["n = 1\nprint('{n}'.format(n=n), f'{n}', '{{n}}', '{other}')", []],
  ["n = 1\ntext = '{n}'\nprint(text.format(n=n))", []],
  ["a = [1]\na = a.append(2)\nprint(a)", ["assignsNone"]],
  ["import operator\na = operator.add(1, 2)", []],
  ["n = input()\nprint(n * 2)", ["inputArithmetic"]],
  ["n = input()\nn = int(n)\nprint(n * 2)", []],
  ["input()\nword = input()\nprint(word * 2)", []],
])("%j raises nothing, and has the mistakes %j", async (code, kinds) => {
  const { error, mistakes } = await run(code, "12", "ha");
  expect([error, mistakes.map(({ kind }) => kind)]).toEqual([undefined, kinds]);
});

test.each([
  ["input('a', 1)", "input expected at most 1 argument, got 2"],
  ["input(prompt='a')", "input() takes no keyword arguments"],
  ["input + 1", "unsupported operand type(s) for +: 'builtin_function_or_method' and 'int'"],
  ["raise ValueError(input)", "<built-in function input>"],
  ["import sys; sys.stdin.nothing", "'TextIOWrapper' object has no attribute 'nothing'"],
  ["import sys; sys.stdout.write()", expect.stringMatching(/^TextIOWrapper\.write\(\) missing/)],
  ["import time; time.sleep('1')", "'str' object cannot be interpreted as an integer"],
  ["class Terminal: pass\nTerminal().x", "'Terminal' object has no attribute 'x'"],
])("%j shows no name of the runner", async (code, message) => {
  expect((await run(code)).error?.message).toEqual(message);
});

test("a run tells the files that it has written, closed or not", async () => {
  const { files } = await run(`open("given.txt").read()
log = open("log.txt", "w"); log.write("é")
open("../data.bin", "wb").write(bytes([255, 0]))
open("long.txt", "w").write("a" + "é" * 60_000)`);
  expect(files).toEqual([
    { path: "../data.bin", bytes: 2, isWhole: true },
    { path: "log.txt", bytes: 2, text: "é", isWhole: true },
    { path: "long.txt", bytes: 120_001, text: `a${"é".repeat(49_999)}`, isWhole: false },
  ]);
});
