import { describe } from "vitest";
import { contrast } from "./contrast.ts";

/** A `while` that a counter drives, with these lines in its body. */
const counted = (start: string, ...body: string[]): string =>
  `${start}\ni = 0\nwhile i < n:\n${body.map((line) => `  ${line}\n`).join("")}  i += 1`;
const inFunction = (code: string): string => `def f(xs, n):\n${code.replace(/^/gm, "  ")}`;

describe("a while with a counter", () => {
  contrast("pattern/states/accumulate/count", {
    yes: [
      "while n > 0:\n  n //= 10\n  digits += 1",
      "while n != 1:\n  n = step(n)\n  steps = 1 + steps",
      "while a >= b:\n  a -= b\n  quotient += 1",
      "while found < 9:\n  if is_prime(draw()):\n    found += 1",
      "while money < goal:\n  money *= 1.1\n  years += 1\n  print(years)",
    ],
    no: [
      counted("", "print(i)"),
      "while i <= 9:\n  i = 1 + i",
      "while ask():\n  votes[ask()] += 1",
      "while True:\n  i += 1\n  if i > 9:\n    break",
      "while d * d <= n:\n  if n % d == 0:\n    n //= d\n  else:\n    d += 1",
      "while a and b:\n  if a[i] < b[j]:\n    i += 1\n  else:\n    j += 1",
      "while total < limit:\n  total += term\n  term += 1",
      "while i < 9:\n  j = 0\n  while j < 9:\n    j += 1\n  i += 1",
    ],
  });
  contrast("pattern/elements/accumulate/count/some", {
    yes: [counted("", "if xs[i] > 0:", "  positives += 1")],
    no: [counted("", "if xs[i] > 0:", "  print(i)")],
  });
  contrast("pattern/elements/accumulate/summation", {
    yes: [
      counted("", "total = total + xs[i]"),
      counted("", "total += int(input())"),
      counted("", "square = i * i", "total += square"),
      "while n > 0:\n  total += n\n  n -= 1",
      "while n:\n  total += n % 10\n  n //= 10",
      "while total < limit:\n  total += term\n  term += 1",
      "while True:\n  total += i\n  i += 1\n  if i > n:\n    break",
    ],
    no: [
      counted("", "x += 10"),
      counted("", "row = 0", "row += i"),
      counted('s = ""', "s += t[i]"),
      "while i < n:\n  print(xs[i])\n  i += len(xs[i])",
      "while i < n:\n  i += step",
      "while len(todo) > 0:\n  todo = more() + todo",
      "while running:\n  speed = read()\n  x += speed",
    ],
  });
  contrast("pattern/elements/accumulate/product", {
    yes: [
      "while n > 1:\n  result = result * n\n  n -= 1",
      counted("power = 1", "power *= base"),
      "for _ in range(3):\n  volume *= float(input())",
    ],
    no: ["n = 1\nwhile n < 99:\n  n *= base", counted("money = 50", "money *= 1.05")],
  });
  contrast("pattern/elements/accumulate/into_list", { yes: [counted("", "ys.append(i * i)")] });
  contrast("pattern/elements/accumulate/into_dictionary", { yes: [counted("d = {}", "d[i] = 0")] });
  contrast("pattern/elements/accumulate/find/best", {
    yes: [
      counted("", "if xs[i] > most:", "  most = xs[i]"),
      counted("", "if xs[i] < xs[least]:", "  least = i"),
      "for _ in range(9):\n  n = ask()\n  if n < 0:\n    pass\n  elif most < n:\n    most = n",
    ],
    no: [
      counted("", "x = move(x)", "if x > edge:", "  x = edge"),
      "for x in xs:\n  if x > cap():\n    x = cap()",
      "for i in range(n):\n  if xs[i] > xs[i + 1]:\n    xs[i] = xs[i + 1]",
    ],
  });
  contrast("pattern/elements/find/first_good", {
    yes: [inFunction(counted("", "if xs[i] < 0:", "  return i"))],
    no: [inFunction(counted("", "if i == 9:", "  return i"))],
  });
  contrast("pattern/elements/satisfy/all", {
    yes: [inFunction(counted("", "if n % i == 0:", "  return False"))],
  });
});

describe("operators", () => {
  const onSets = ["a = {1}\nc = a & b", "c = set(a) | set(b)", "def f(a: set, b): return b ^ a"];
  contrast("operator/bitwise", {
    yes: ["c = a & b", "c = 1 | 2", "c = len({1}) ^ 2"],
    no: [...onSets, "c = a.keys() & b", "c = {} | d", "isinstance(x, int | str)"],
  });
  contrast("operator/set", { yes: [...onSets, "c = {1} - b", "s = set()\ns |= t"], no: ["a - b"] });
  contrast("operator/arithmetic/substraction", { yes: ["len(a) - 1"], no: ["set(a) - set(b)"] });
  contrast("condition/divisibility", {
    yes: ["while n % d: d += 1", "x = 0 if n % 3 else 1", "y = not n % 3", "y = 0 == n % 5"],
    no: ["rest = n % 3", 'form = "%d"\nif form % n: pass', "x = n % 3 or 3"],
  });
  contrast("type/sequence/tuple", {
    yes: ["x in (1, 2)", "try: f()\nexcept E: p = (1, 2)", "isinstance((1, 2), T)"],
    no: ["try: f()\nexcept (A, B): pass", "isinstance(x, (int, float))", '"%d %d" % (a, b)'],
  });
});

describe("scopes", () => {
  const global = "n = 0\ndef f():\n  global n\n  n += 1";
  const attribute = "class A:\n  n = 0\n  def f(self, n): return n";
  contrast("var/scope/shadowing", {
    yes: ["n = 0\ndef f():\n  n = 1", `${global}\ndef g(n): return n`],
    no: [
      global,
      attribute,
      "def f():\n  n = 0\n  def g():\n    nonlocal n\n    n = 1",
      "p = P()\ndef f():\n  p.x = 1",
    ],
  });
  contrast("var/scope/local", { yes: ["def f():\n  n = 1"], no: [global] });
  contrast("var/scope/global", { yes: [global], no: [attribute] });
  contrast("var/scope/outer", {
    yes: ["n = 0\ndef f(): return n", "def f(n):\n  def g(): return n"],
    no: [
      "def f(fd): pass\ndef g():\n  with h() as fd: print(fd)",
      "def f(max): pass\ndef g(): h(max)",
    ],
  });
});

describe("exits", () => {
  const tried = (raised: string, caught: string, handling = "pass"): string =>
    `for x in xs:\n  try:\n    raise ${raised}\n  except ${caught}:\n    ${handling}`;
  const caught = [
    tried("ValueError(x)", "(KeyError, ValueError)"),
    tried("KeyError", "LookupError"),
    tried("Oops()", "Exception"),
    `class Oops(ValueError): pass\n${tried("Oops", "ValueError")}`,
  ];
  const escaping = [
    tried("TypeError", "ValueError"),
    tried("SystemExit", "Exception"),
    tried("ValueError", "ValueError", "raise"),
    "try:\n  for x in xs:\n    raise E\nexcept E:\n  pass",
  ];
  contrast("flow/loop/exit/early/raise", { yes: escaping, no: caught });
  contrast("flow/loop/exit/late", {
    yes: [...caught, "for x in xs:\n  def f(): return x"],
    no: [...escaping, tried("E", "E", "break")],
  });
});

describe("the objects of libraries", () => {
  contrast("type/non_sequence/dictionary", {
    yes: [
      "import json\njson.load(f).get(k)",
      "import requests\nrequests.get(url).json().get(k)",
      "import csv\nfor row in csv.DictReader(f):\n  row.get(k)",
      "import random\nrandom.choice(people).get(k)",
      "import requests\ndef f(ages): return ages.get(k)",
    ],
    no: [
      "import requests\nwith requests.Session() as s:\n  s.get(url)",
      'from bs4 import BeautifulSoup\nfor a in BeautifulSoup(page).find_all("a"):\n  a.get("href")',
      'from lxml import etree\ndef f(node): return node.get("id")\nf(etree.parse(p).getroot()[0])',
      "import redis\nclass A:\n  def __init__(self): self.r = redis.from_url(u)\n  def f(self): self.r.get(k)",
    ],
  });
  contrast("call/subroutine/method/sequence/string", {
    yes: ["from lxml import etree\netree.parse(p).getroot().text.find(x)"],
    no: ["from lxml import etree\netree.parse(p).getroot().find(x)"],
  });
});

describe("what teachers look for", () => {
  contrast("pattern/file/read/lines", {
    yes: [
      "with open(p) as p:\n  for n, line in enumerate(p):\n    print(line)",
      "lines = open(p).readlines()\nfor line in lines[1:]:\n  print(line)",
      "f = open(p)\nwhile line := f.readline():\n  print(line)",
      "with path.open() as f:\n  ns = [int(line) for line in f]",
      "text = path.read_text()\nfor line in text.splitlines():\n  print(line)",
      "def show(f):\n  for line in f:\n    print(line)\nshow(open(p))",
    ],
    no: [
      "for c in open(p).read():\n  print(c)",
      "title = open(p).readline()",
      'with open(p, "w") as f:\n  for line in poem.splitlines():\n    f.write(line)',
      "for p in paths:\n  print(open(p).readline())",
    ],
  });
  contrast("pattern/elements/characters", {
    yes: [
      'for i, c in enumerate("abc"): print(c)',
      "def f(s: str):\n  for i in range(len(s) - 1, -1, -1): print(s[i])",
      counted("s = input()", "print(s[i])"),
      "def f(s): return [c for c in s.lower()]",
      'def f(s): return sum(1 for c in s if c.lower() in "aeiou")',
      "for word in input().split():\n  for c in word: print(c)",
      "for d in str(n): total += int(d)",
    ],
    no: [
      "for word in input().split(): print(word[0])",
      "def f(xs):\n  for x in xs: print(x)",
      "s = input()\nfor i in range(3): print(s)",
      'def f(words): return [w for w in words if w[0] in "aeiou"]',
      "s = input()\ns = s.split()\nfor w in s: print(w)",
    ],
  });
  contrast("pattern/elements/accumulate/frequencies", {
    yes: [
      "def f(d, xs):\n  for x in xs:\n    if x in d:\n      d[x] += 1\n    else:\n      d[x] = 1",
      "from collections import defaultdict\nd = defaultdict(int)\nfor x in xs:\n  d[x] = d[x] + 1",
      "from collections import Counter\nc = Counter(xs)",
      "faces = [0] * 6\nfor _ in range(99):\n  faces[roll() - 1] += 1",
      "d = {x: xs.count(x) for x in xs}",
      "for x in xs:\n  d[x] = 1 + d.get(x, 0)",
    ],
    no: [
      "xs = [0, 4]\nfor i in range(len(xs)):\n  xs[i] += 1",
      "ages = {}\nfor name in ages:\n  ages[name] += 1",
      'stats = {}\nfor x in xs:\n  stats["turns"] += 1',
      "d = {}\nfor k, n in sales:\n  d[k] = d.get(k, 0) + n",
      "class Counter: pass\nc = Counter(1)",
    ],
  });
  contrast("pattern/expression/mean", {
    yes: [
      "t = 0\nfor x in xs:\n  t += x\nm = t / len(xs)",
      "t = n = 0\nwhile ask():\n  t = t + x\n  n += 1\nm = t / n",
      "t = 0\nfor _ in range(5):\n  t += ask()\nm = t / 5",
      "t = a + b + c\nm = t / 3.0",
      "t = sum(xs)\nn = len(xs)\nm = float(t) / n",
      "import statistics\nm = statistics.mean(xs)",
    ],
    no: [
      "m = (n + 1) / 2",
      "m = (low + high) // 2",
      "m = sum(xs) / 100",
      "k = 0\nfor x in xs:\n  k += 1\nshare = k / len(xs)",
      "share = sum(x > 0 for x in xs) / len(xs)",
      "each = bill / len(guests)",
    ],
  });
  contrast("call/subroutine/helper", {
    yes: ["class A:\n  def f(self): self.g()\n  def g(self): pass"],
    no: ["def f(n): return f(n - 1)\ndef g(): print(1)\ng()"],
  });
  contrast("flow/loop/nested", {
    yes: ["while a:\n  while b: pass", "for x in xs:\n  if x:\n    while b: pass"],
    no: [
      "for x in xs: pass\nelse:\n  while b: pass",
      "for x in xs:\n  def f():\n    while b: pass",
    ],
  });
  contrast("def/class/attribute", {
    yes: ["class A:\n  n: int = 0", "@dataclass\nclass A:\n  n: ClassVar[int] = 0"],
    no: [
      "class A:\n  def f(self):\n    n = 0",
      "class A(Enum):\n  RED = 1",
      "@dataclass\nclass A:\n  n: int = 0",
      "class A:\n  __slots__ = ()",
    ],
  });
  contrast("type/sequence/list/nested", {
    yes: [
      "g = [[0] * 3] * 3",
      "a = [1]\ng = [a, a]",
      "for line in text:\n  row = []\n  g.append(row)",
    ],
    no: ["g = [(1, 2)]", "g = [x for row in rows for x in row]", "xs = []\nxs.extend([1])"],
  });
  contrast("meta/unused_import", {
    yes: ["import os.path", "from math import pi as p\nprint(pi)"],
    no: ["from math import *", "from a import B\ndef f(x: B): pass", "import a.b\na.b.f()"],
  });
});
