import { expect, test } from "vitest";
import { stateAt } from "../../src/practice/timeline.ts";
import type { Subject, Trace } from "../../src/practice/trace.ts";
import type { Replay } from "../../src/practice/types.ts";
import { exercise, sandbox } from "./exercise.ts";

const setup = { path: "answer.py", prelude: ["unseen = 1"], files: {} };
const again = (replay: Partial<Replay> = {}): Subject => ({
  kind: "replay",
  replay: { typed: [], ...replay },
});

async function step(code: string, subject = again(), own: object = {}): Promise<Trace> {
  const result = await sandbox.run({ kind: "step", code, setup, subject, ...own }, 60_000);
  if (result.kind !== "stepped") throw new Error(result.kind);
  return result.trace;
}

async function findLoop(code: string) {
  const result = await sandbox.run({ kind: "findLoop", code, setup, subject: again() }, 60_000);
  if (result.kind !== "searched") throw new Error(result.kind);
  return result.loop;
}

const path = ({ moments }: Trace) => moments.map(({ event, line }) => `${event} ${line}`);
const last = (trace: Trace) => stateAt(trace, trace.moments.length - 1)!;
const printed = (trace: Trace) =>
  last(trace)
    .output.map(({ text }) => text)
    .join("");

test("a trace has each line, each call and the final state", async () => {
  const trace = await step(
    "def half(n):\n    return n // 2\nx = half(int(input('n? ')))\nprint(x)",
    again({ typed: ["9"] }),
  );
  expect(path(trace)).toEqual(["line 1", "line 3", "line 2", "return 2", "line 4", "end 4"]);
  expect(stateAt(trace, 3)).toMatchObject({
    value: "4",
    calls: [{ variables: [] }, { name: "half", variables: [["n", "9"]] }],
    output: [{ text: "n? " }, { text: "9\n", isTyped: true }],
  });
  expect(last(trace).calls).toMatchObject([{ variables: [["x", "4"]] }]);
  expect(printed(trace)).toBe("n? 9\n4\n");
});

test("two names for one list have one number, and two equal lists have two", async () => {
  const trace = await step("a = [1]\nb = a\nc = [1]\nc = [1]\nb.append(a)");
  const { calls, compounds } = last(trace);
  const [a, b, c] = calls[0].variables.map(([, value]) => value);
  expect([a === b, a === c]).toEqual([true, false]);
  expect(compounds.get(Number(a))!.items.map(([, value]) => value)).toEqual(["1", a]);
  expect(stateAt(trace, 3)!.calls[0].variables[2][1]).not.toBe(c);
  expect(trace.moments[2].compounds).toEqual({});
});

test("watching runs none of the program's own methods", async () => {
  const trace = await step(`class Loud(list):
    def __iter__(self): print("iter")
    def __len__(self): print("len")
class Point:
    __slots__ = ["x"]
    def __repr__(self): print("repr")
    def __getattr__(self, name): print("getattr")
p = Point(); p.x = Loud("a")
big = 10 ** 5000`);
  expect([printed(trace), trace.error]).toEqual(["", undefined]);
  expect([...last(trace).compounds.values()]).toMatchObject([
    { type: "Point", items: [["x", 1]] },
    { type: "Loud", items: [["0", "'a'"]] },
  ]);
});

test("an exception is one step, whether it is caught or not, and an exit is none", async () => {
  const trace = await step("def f():\n    1 / 0\ntry: f()\nexcept: pass\nf()");
  expect(path(trace).filter((it) => !it.startsWith("line"))).toEqual(Array(2).fill("exception 2"));
  expect(trace.error).toMatchObject({ type: "ZeroDivisionError", lines: [5, 2] });
  expect(path(await step("import sys\nsys.exit()\nprint()"))).toEqual([
    "line 1",
    "line 2",
    "end 2",
  ]);
  expect(await step("if")).toMatchObject({ moments: [], error: { type: "SyntaxError" } });
});

test("each limit ends a trace, even within a bare except", async () => {
  const endless = await step("n = 1\nwhile n:\n    try: pass\n    except: pass");
  expect(endless).toMatchObject({ limit: "steps", loop: { first: 2, last: 4 } });
  const grid = await step("g = [[0] * 100 for _ in 'a' * 100]\nwhile True: pass");
  expect(grid.limit).toBe("work");
  const texts = await step("a = ['é' * 99] * 40\nfor i in range(999): a[0] = i");
  expect(texts.limit).toBe("size");
});

test("a failing call and a failing test are stepped alone", async () => {
  const code = "def half(n):\n    print(n)\n    return n\nhalf(1)";
  expect(printed(await step(code, again({ code: "half(8)" })))).toBe("8\n");
  const { setup, checks } = await exercise({
    "half/half.py": "def half(n):\n    return n // 2\n",
    "half/test_half.py":
      "from half import half\ndef test_a():\n    assert half(2) == 1\ndef test_b(capsys):\n    assert half(6) == 3\n",
  });
  const trace = await step(code, { kind: "checks", checks, only: "test_b" }, { setup });
  expect([path(trace), printed(trace)]).toEqual([["line 2", "line 3", "return 3"], "6\n"]);
});

test("an endless loop is found, with the variables of its condition that never changed", async () => {
  const nested = await findLoop(`for _ in range(500): pass
i, items = 0, [1]
while i < len(items):
    for k in range(30): print(k)
    items[0] += 1`);
  expect(nested).toMatchObject({
    first: 3,
    last: 5,
    variables: [
      { name: "i", text: "0", hasChanged: false },
      { name: "items", hasChanged: true },
    ],
  });
  const walk =
    "class Node: pass\ndef walk(node, seen):\n    while node is not None and seen.count >= 0:\n        seen.count += 1\nseen = Node(); seen.count = 0\nwalk(Node(), seen)";
  expect((await findLoop(walk))!.variables).toMatchObject([
    { name: "node", hasChanged: false },
    { name: "seen.count", hasChanged: true },
  ]);
  expect(await findLoop("while True: pass")).toMatchObject({ condition: "alwaysTrue" });
  expect(await findLoop("n = 0\nwhile n < 500: n += 1")).toBeUndefined();
});
