import { describe, expect, test } from "vitest";
import { labeller } from "./labelling.ts";

/** The refined labels on the last line of a program, whose lines are given apart. */
function lastLabels(lines) {
  const { labels, parsed } = labeller.label(lines.join("\n"), "none");
  expect(parsed.fault).toBeUndefined();
  return [...labels]
    .filter(([name]) => /^(method_call|module_call|operation):/.test(name))
    .filter(([, occurrences]) => occurrences.some(({ start }) => start === lines.length))
    .map(([name]) => name)
    .sort()
    .join(" ");
}

function cases(rows) {
  test.each(rows.map(([expected, ...lines]) => [lines, expected]))("%j: %s", (lines, expected) => {
    expect(lastLabels(lines)).toBe(expected);
  });
}

describe("a module", () => {
  cases([
    ["module_call:math:cos", "import math as m", "m.cos(1)"],
    ["module_call:os.path:join", "import os", "os.path.join(a, b)"],
    ["module_call:os.path:join", "from os import path as p", "p.join(a, b)"],
    ["module_call:a.b:f", "import a.b", "a.b.f()"],
    ["module_call:math:cos", "import math", "from turtle import *", "math.cos(1)"],
    ["module_call:math:cos", "def f():", "    import math", "    math.cos(1)"],
  ]);
});

describe("no module", () => {
  cases([
    ["method_call:cos", "import math", "def f(math):", "    math.cos(1)"],
    ["method_call:cos", "import math", "math = f()", "math.cos(1)"],
    ["method_call:cos", "def f():", "    import math", "math.cos(1)"],
    ["method_call:now", "from datetime import datetime", "datetime.now()"],
    ["method_call:now", "import datetime", "from datetime import *", "datetime.now()"],
    ["method_call:write", "import sys", "sys.stdout.write(s)"],
  ]);
});

describe("a duck is settled", () => {
  cases([
    ["method_call:list:pop", "def f(xs: list[int] | None):", "    xs.pop()"],
    ["method_call:dict:pop", "from typing import *", "def f(d: Optional[Dict]): d.pop(0)"],
    ["method_call:set:pop", 'def f(s: "set[int]"): s.pop()'],
    ["method_call:tuple:count", "def f(*xs): xs.count(0)"],
    ["method_call:dict:pop", "def f(**options): options.pop(k)"],
    ["method_call:string:count", '"banana".count(x)'],
    ["method_call:list:index method_call:string:split", "input().split().index(x)"],
    ["method_call:list:pop", "xs = sorted(ys)", "xs = xs[1:] + [0]", "xs.pop()"],
    ["method_call:dict:copy", "a, b = [], {}", "b.copy()"],
    ["method_call:list:pop", "xs = []", "def f():", "    xs.pop()"],
    ["method_call:list:pop", "def f() -> list: ...", "f().pop()"],
    ["method_call:string:count", "for word in input().split():", "    word.count(x)"],
    ["method_call:list:pop", "with open(p) as f:", "    lines = f.readlines()", "lines.pop()"],
    [
      "method_call:list:pop",
      "class C:",
      "    def f(self):",
      "        self.xs = []",
      "C().xs.pop()",
    ],
    ["method_call:list:pop", "class C(list): pass", "C().pop()"],
    ["method_call:foreign:clear", "import turtle", "t = turtle.Turtle()", "t.clear()"],
  ]);
});

describe("a duck stays", () => {
  const rebindings = [
    "xs = {}",
    "xs = f()",
    "xs, y = f()",
    "for xs in ys: pass",
    "with f() as xs: pass",
    "f(xs := g())",
    "[xs := y for y in ys]",
    "del xs",
    "import xs",
    "from anything import *",
    "def f():\n    global xs\n    xs = {}",
    "try: f()\nexcept E as xs: pass",
    "match y:\n    case [*xs]: pass",
  ];
  cases([
    ...rebindings.map((text) => ["method_call:pop", "xs = []", ...text.split("\n"), "xs.pop()"]),
    ["method_call:pop", "xs = []", "def f(xs): xs.pop()"],
    ["method_call:pop", "xs = []", "[xs.pop() for xs in ys]"],
    ["method_call:pop", "xs = []", "lambda xs: xs.pop()"],
    ["method_call:pop", "def f(xs=[]): xs.pop()"],
    ["method_call:pop", "def f(xs: list | set): xs.pop()"],
    ["method_call:pop", "def f(list):", "    list(x).pop()"],
    ["method_call:pop", "@wrap", "def f() -> list: ...", "f().pop()"],
    ["method_call:pop", "class C:", "    xs = []", "    def f(self): xs.pop()"],
    ["method_call:pop", "class C:", "    xs = []", "other.xs = {}", "C().xs.pop()"],
    ["method_call:pop", "a = []", "b = a", "a = b", "a = f(b)", "b.pop()"],
    ["method_call:pop", "a = b", "b = a", "a.pop()"],
  ]);
});

describe("a method of the program", () => {
  const bag = ["class Bag:", "    def add(self, x): pass"];
  cases([
    ["method_call:own:add", ...bag, "    def fill(self): self.add(1)"],
    ["method_call:own:add", ...bag, "def f(b: Bag): b.add(1)"],
    ["method_call:own:add", ...bag, "class Sack(Bag): pass", "Sack[int]().add(1)"],
    ["method_call:own:add", ...bag, "class Sack(Bag):", "    def add(self): super().add(1)"],
    ["method_call:ambiguous:add", ...bag, "for b in bags: b.add(1)"],
    ["method_call:set:add", ...bag, "set().add(1)"],
    ["method_call:add", "class A(B): pass", "class B(A): pass", "B().add(1)"],
  ]);
});

describe("an operator", () => {
  cases([
    ["operation:concatenation:Str", "def f(a: str, b): return b + a"],
    ["operation:concatenation:Str", "a, b = input().split()", "a + b"],
    ["operation:concatenation:Str", 'f"{a}" + b'],
    ["operation:concatenation:List", "a = []", "a + b"],
    ["operation:concatenation:Str", "from math import *", "input() + a"],
    ["operation:replication:Str", "n * str(a)"],
    ["operation:format:Bytes", 'b"%d" % n'],
    ["operation:addition", "a = input()", "a = int(a)", "a + a"],
    ["operation:addition", "import numpy", "a = []", "a + b"],
    ["operation:addition", 'print("No. " + str(i + 1))'],
    ["operation:modulo", "a = input()", "len(a) % 2"],
    ["", 'print("a" + b + c)'],
  ]);

  test("is inferred through a long chain of names without overflowing the stack", () => {
    const chain = Array.from({ length: 5000 }, (_, i) => `a${i + 1} = a${i}`);
    expect(lastLabels(["a0 = 0", ...chain, "a5000 + b"])).toBe("operation:addition");
  });
});

describe("a hint has the last word", () => {
  const hinted = (code, hint) => `${code}  # herbarium: ${hint}`;
  cases([
    ["", "xs = []", hinted("xs.pop()", "-member_call_method:pop")],
    ["", "import math", hinted("math.cos(1)", "-member_call_method:cos")],
    [
      "method_call:list:copy method_call:set:pop",
      "xs = []",
      hinted("xs.copy().pop()", "-member_call_method:pop +member_call_method:set:pop"),
    ],
    ["method_call:pop", "xs = []", hinted("xs.pop()", "-method_call:list:pop +method_call:pop")],
    ["", hinted("a + 1", "-addition_operator +concatenation_operator:Str")],
    ["operation:addition", "a = input()", hinted("a + b", "+addition_operator")],
    ["operation:modulo", "a = input()", hinted("a % b", "-operation:format:Str +operation:modulo")],
  ]);
});
