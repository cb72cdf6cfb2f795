import { describe, expect, test } from "vitest";
import { contrast } from "./contrast.ts";
import { taxaOf } from "./tagging.ts";

describe("what a loop builds", () => {
  const strings = [
    's = ""\nfor c in t:\n  s = c + s',
    "for n in ns:\n  s += str(n)",
    "for a in b:\n  c += a  # herbarium: +concatenation_operator:Str",
    'for w in ws:\n  s += w + " "',
    "def f(ws, s):\n  for w in ws:\n    s += w.upper()",
    's = ""\nfor d in ds:\n  s += d\ns = int(s)',
    'def f(t):\n  s = ""\n  for i in range(len(t)):\n    s += t[i]\n  return s',
  ];
  const lists = ["ys = []\nfor x in xs:\n  ys += [x]", "ys = []\nfor r in rs:\n  ys = ys + r"];
  contrast("pattern/elements/accumulate/summation", {
    yes: [
      "for x in xs:\n  t += x",
      'for c in "123":\n  t += int(c)',
      "for _ in range(5):\n  n = int(input())\n  t = t + n",
      "for x in xs:  # herbarium: accumulate_elements:Add\n  f(x)",
    ],
    no: [
      ...strings,
      ...lists,
      "for _ in range(5):\n  x += step",
      "for x in xs:  # herbarium: -accumulate_elements:Add...\n  t += x  # herbarium: ...accumulate_elements:Add",
    ],
  });
  contrast("pattern/elements/accumulate/into_string", { yes: strings, no: lists });
  contrast("pattern/elements/accumulate/into_list", {
    yes: [...lists, "for n in ns:\n  cube = n ** 3\n  cubes.append(cube)"],
    no: ["for row in rows:\n  row.append(0)", "for _ in ns:\n  row = []\n  row.append(f())"],
  });
  contrast("pattern/elements/accumulate/into_set", {
    yes: ["for x in xs:\n  seen.add(x)", "for x in xs:\n  seen.add(x[0])"],
    no: [
      "import pygame\ng = pygame.sprite.Group()\nfor x in xs:\n  g.add(x)",
      "d = {}\nfor x in xs:\n  d.update(x)",
    ],
  });
  contrast("pattern/inputs/sentinel", {
    yes: [
      "n = int(input())\nwhile n != 0:\n  print(n)\n  n = int(input())",
      'while (s := input()) != "":\n  print(s)',
      "while True:\n  s = input()\n  if not s:\n    break\n  lines.append(s)",
      'while on:\n  s = input()\n  if s == "stop":\n    on = False\n  else:\n    print(s)',
      'while True:\n  s = input()\n  if s.startswith("q"):\n    sys.exit()\n  f(s)',
      "while True:\n  s = input()\n  n = int(s)\n  if n == 0:\n    break\n  t += n",
      'def ask(): return input()\nwhile True:\n  match ask():\n    case "q": break\n    case _: f()',
    ],
    no: ["while True:\n  s = input()\n  if die() == 6:\n    break\n  f(s)"],
  });
  contrast("pattern/inputs/find/first_good", {
    yes: [
      "while True:\n  try:\n    n = int(input())\n    break\n  except ValueError:\n    print(1)",
      "while n < 0:\n  n = int(input())",
      "while not ok:\n  n = int(input())\n  if n > 0:\n    ok = True",
    ],
    no: ['while True:\n  s = input()\n  if s in ("q", "x"):\n    break\n  print(s * 2)'],
  });
});

describe("values", () => {
  contrast("flow/loop/for/elements", {
    yes: ["(1, 2)", '"ab"', "self.xs", "xs[1:]", "zip(a, b)", "sorted(xs)"].map(
      (it) => `for x in ${it}: f()`,
    ),
    no: ["range(3)", "list(reversed(range(3)))", "itertools.count()"].map(
      (it) => `for x in ${it}: f()`,
    ),
  });
  contrast("type/sequence/tuple/literal", {
    yes: ["p = 1, 2", "def f(): return 1, 2", "a, b = (1, 2), 3"],
    no: ["a, b = f()", "a, b = b, a", "[f(a) for a, b in ps]", "with f() as (a, b): g()"],
  });
  contrast("type/number/magic", {
    yes: ["x += 5", "f(9.81)", "y = x / 3.0", "xs[7] = 0"],
    no: ["self.size = -40", "w, h = 640, 480", "def f(n=10): g()", "f(x > 0.0)", "n: int = 3"],
  });
  contrast("type/sequence/string/literal/special", {
    yes: [String.raw`f("\\\n")`],
    no: [String.raw`f(r"\d+\n")`, String.raw`f("a\\tb")`],
  });
  contrast("subscript/index/key", {
    yes: [
      "def f(d: dict): return d[1]",
      "d[input()]",
      "def f(d, w): d[w] = d.get(w, 0) + 1",
      "def f(d):\n  for k in d: print(d[k])",
      "def load(): return {}\nload()[k]",
      "d = None\nd = {}\nd[k]",
    ],
    no: [
      "xs[i]",
      "xs = []\nxs[input()]",
      "def f(d): d.items()\ndef g(d): d[0]",
      "for i in xs: ys[i]",
    ],
  });
});

describe("functions", () => {
  contrast("def/subroutine/function/pure", {
    yes: [
      "import os\ndef f(a): return os.path.join(a, a)",
      "from math import *\nfrom turtle import *\ndef f(x): return sqrt(x)",
      "def choice(a): return a\ndef f(a): return choice(a)",
      "def f(xs): return sorted(xs).pop()",
      "def f(): return input()  # herbarium: +purity:pure",
    ],
    no: [
      "import time as t\ndef f(): return t.time()",
      "from datetime import date\ndef f(): return date.today().year",
      "from random import gauss as g\ndef f(): return g(0, 1)",
      "import numpy as np\ndef f(): return np.random.normal()",
      "def f(p):\n  with open(p) as g: return list(g)",
      "def f(stack): return stack.pop()",
      "import json\ndef f(g): return json.load(g)",
      "import sys\ndef f(): return sys.argv[1]",
      "def log(x): print(x)\ndef f(x):\n  log(x)\n  return x",
    ],
  });
  contrast("def/subroutine/recursive", {
    yes: [
      "class C:\n  def a(self): self.b()\n  def b(self): self.a()",
      "def a(): b()\ndef b(): c()\ndef c(): a()",
      "class C:\n  def m(self):\n    def walk(n): walk(n)",
      "class T:\n  def h(self): return 1 + max(self.left.h(), self.right.h())",
      "class T:\n  def put(self, k):\n    if self.low: self.low.put(k)\n    else: self.low = T(k)",
      "class M:\n  @staticmethod\n  def f(n): return n and M.f(n - 1)",
    ],
    no: [
      "def area(r): return r\nclass C:\n  def area(self): return area(area(self.r))",
      "def a(): b(); c()\ndef b(): c()\ndef c(): f()",
      "def f(f): f()",
      "class Car:\n  def start(self): self.engine.start()",
      "class Bat:\n  def draw(self): f()\nclass Pong:\n  def draw(self): self.left.draw()",
      "class B(A):\n  def __init__(self): A.__init__(self)",
    ],
  });
  contrast("call/subroutine/builtin/max", {
    yes: ["map(max, rows)", "import builtins\nbuiltins.max(xs)", "from builtins import max as m"],
    no: ["def max(xs): return 0\nmax(xs)", "max = 0\nbest = max"],
  });
});

describe("the objects of libraries", () => {
  const programs = [
    "import tkinter as tk\nclass App(tk.Tk):\n  def f(self): self.update(1)",
    "from tkinter import *\nfrom math import *\nbox = Listbox()\nbox.insert(0, x)",
    "from turtle import Turtle\ndef wipe(pen): pen.clear()\nwipe(Turtle())",
    "import pygame\nfrom pygame.locals import *\npygame.Surface(s).get_rect().copy()",
    'import pandas as pd\nt = pd.read_csv(p)\nt = tidy(t)\nt["a"].str.lower().count(x)',
    'def f(entry, root):\n  entry.get()\n  root.title("Hi")\n  root.update()\n  entry.insert("end", s)',
  ];
  test.each(programs)("have no method of a built-in type: %j", (source) => {
    const isBuiltIn = (taxon: string) => /^call\/subroutine\/method\/(?!chaining)/.test(taxon);
    expect(taxaOf(source).filter(isBuiltIn)).toEqual([]);
  });
  contrast("call/subroutine/method/sequence", {
    yes: [
      "from tkinter import Entry\nEntry().get().strip()",
      "import numpy\nnumpy.zeros(3).tolist().append(1)",
      "from typing import Sequence\ndef f(xs: Sequence): xs.append(1)",
      "f = open(p)\nf = f.read()\nf.split()",
    ],
  });
  contrast("pattern/file/write", {
    yes: [
      'open(p, "r+")',
      'from pathlib import Path\nPath(p).open("wb")',
      'def f(p): p.open("w")',
      "def f(g): g.writelines(xs)",
    ],
    no: ['open(p, encoding="utf-8")', 'import webbrowser\nwebbrowser.open(u, "w")', 'open(p, "a")'],
  });
});

describe("classic algorithms", () => {
  const nested = (inner: string, body: string) =>
    `for i in range(n):\n  for j in range(${inner}):\n    ${body.replaceAll("\n", "\n    ")}`;
  const swap = "a[j], a[j + 1] = a[j + 1], a[j]";
  const sinking = nested("i - 1, -1, -1", `if a[j] > a[j + 1]: ${swap}`);
  contrast("pattern/algorithm/sort/bubble", {
    yes: [
      nested("n - 1", "if a[j] > a[j + 1]:\n  t = a[j]\n  a[j] = a[j + 1]\n  a[j + 1] = t"),
      nested("n - 1", `if a[j].age > a[j + 1].age: ${swap}`),
      `def swap(t, i, j): t[i], t[j] = t[j], t[i]\n${nested("n", "if a[j] > a[j + 1]: swap(a, j, j + 1)")}`,
    ],
    no: [sinking, `for j in range(n):\n  if a[j] > a[j + 1]: ${swap}`, nested("n", swap)],
  });
  contrast("pattern/algorithm/sort/insertion", {
    yes: [
      sinking,
      `for i in r:\n  j = i - 1\n  while j >= 0:\n    if a[j] > a[j + 1]: ${swap}\n    j -= 1`,
    ],
    no: ["for i in r:\n  while a[i - gap] > x:\n    a[i] = a[i - gap]\n    i -= gap"],
  });
  contrast("pattern/algorithm/sort/selection", {
    yes: [
      `${nested("n", "if len(a[j]) < len(a[m]): m = j")}\n  a[i], a[m] = a[m], a[i]`,
      "for i in r:\n  m = a.index(min(a[i:]), i)\n  a[i], a[m] = a[m], a[i]",
    ],
    no: [
      `${nested("n", "if a[j] < a[m]: m = j")}\n  print(a[m])`,
      "for i in r:\n  m = randint(i, n)\n  a[i], a[m] = a[m], a[i]",
    ],
  });
  contrast("pattern/algorithm/binary_search", {
    yes: [
      "while b - a > 1:\n  m = a + (b - a) // 2\n  if f(m): a = m\n  else: b = m",
      "def f(t, x):\n  m = len(t) // 2\n  return f(t[:m], x) if x < t[m] else f(t[m + 1:], x)",
      "for _ in range(40):\n  m = 0.5 * (a + b)\n  if f(m): a = m\n  else: b = m",
      "while t:\n  m = len(t) // 2\n  if t[m] < x: t = t[m + 1:]\n  else: t = t[:m]",
    ],
    no: [
      "while b - a > 1:\n  m = (a + b) // 2\n  b = m",
      "def f(t):\n  m = len(t) // 2\n  return Tree(t[m], f(t[:m]), f(t[m + 1:]))",
    ],
  });
  contrast("pattern/algorithm/euclid", {
    yes: [
      "while a != b:\n  if a > b: a = a - b\n  else: b -= a",
      "while b:\n  a %= b\n  a, b = b, a",
      "while a and b:\n  if a > b: a %= b\n  else: b %= a",
      "def f(a, b):\n  if a == b: return a\n  return f(a - b, b) if a > b else f(a, b - a)",
    ],
    no: [
      "while b:\n  a, b = b, a + b",
      "while b:\n  a = b\n  b = a % b",
      "def f(n, b): f(n // b, n % b)",
      "def f(a, b): return 0 if a < b else 1 + f(a - b, b)",
    ],
  });
});
