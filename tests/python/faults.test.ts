/** The expected lines and kinds are those of CPython 3.14. */
import { describe, expect, test } from "vitest";
import { toTags } from "../../src/model/tags.ts";
import { formatProblem } from "../../src/model/problem.ts";
import { toWords } from "../../src/python/explanations/index.ts";
import { editFault } from "../../src/python/fault.ts";
import { loadLanguage } from "../../integrations/herbarium/locales/language.ts";
import { labeller } from "../labels/labelling.ts";
import { parser } from "./parsing.ts";

type Case = [source: string, line: number, words: string, kind?: string];

const UNPARSABLE: Record<string, Case[]> = {
  indentation: [
    ["if x:\nprint(1)", 2, "expected an indented block", "IndentationError"],
    ["def f():\n  # later\n", 2, "expected an indented block", "IndentationError"],
    ["x = 1\n  y = 2", 2, "unexpected indentation", "IndentationError"],
    ["if x:\n    a\n  b", 3, "matches no enclosing block", "IndentationError"],
    ["if x:\n\ta\n        b", 3, "mixes tabs and spaces", "TabError"],
    ["if x: a\n  b", 2, "unexpected indentation", "IndentationError"],
  ],
  clauses: [
    ["if x\n  a", 1, "has no colon"],
    ["if x;\n  a", 1, "has no colon"],
    ["match x\n  case 1: a", 1, "has no colon"],
    ["try:\n  f()\nprint(1)", 3, 'has no "except"'],
    ["if x:\n  a\nb\nelse:\n  c", 4, 'belongs to no "if"'],
    ["if x:\n  a\nelse if y:\n  b", 3, 'write "elif"'],
    ["@d\nx = 1", 2, "decorates nothing"],
    ["try: a\nexcept A, B as e: b", 2, "need parentheses"],
    ["try: a\nexcept A: b\nexcept* B: c", 3, "cannot have both"],
    ["match x:\n  case a + b: c", 2, "not a pattern"],
  ],
  tokens: [
    ["x = 1\ny = (1,\n\nz = 2", 2, '"(" is never closed'],
    ["x = (1,\n2]", 2, "does not match"],
    ["f(x))", 1, "closes no bracket"],
    ["a\nprint('it's')", 2, "string is never closed"],
    ['x = """\n\n', 1, "string is never closed"],
    ["x = 09", 1, "Write 9."],
    ["y = 2x", 1, "neither a number nor a name"],
    ['p = "C:\\Users"', 1, "raw string"],
    ["b'é'", 1, "only hold ASCII"],
    ["print(“a”)", 1, 'Type " instead'],
    ["x = 1", 1, "no-break space"],
    ["x = 1 \\ 2", 1, "must end its line"],
    ['f"{a"', 1, "never closed"],
    ['f"{}"', 1, "no expression"],
    ['f"a}"', 1, 'single "}"'],
    ['f"{a!x}"', 1, "unknown conversion"],
    ['t"a" "b"', 1, "different kinds"],
  ],
  slips: [
    ["answer =\nprint(answer)", 1, 'nothing follows the "="'],
    ["if x = 1:\n  a", 1, 'write "=="'],
    ["x + = 1", 1, "a space splits"],
    ["f(x) = 1", 1, "cannot assign to a function call"],
    ["f(a.b=1)", 1, "A keyword argument is a plain name"],
    ["my total = 1", 1, "my_total"],
    ["class = 1", 1, "is a keyword"],
    ["whlie x:\n  a", 1, 'Did you mean "while"'],
    ["If x:\n  a", 1, 'Did you mean "if"'],
    ["for i range(9):\n  a", 1, 'has no "in"'],
    ["def f:\n  a", 1, "no parentheses"],
    ["main():\n  a", 1, '"def"'],
    ["x = [\n  1\n  2,\n]", 2, "Put a comma"],
    ["x = {1: 2,\n  3}", 2, "has no value"],
    ["x = a if b", 1, 'has no "else"'],
    ["if x > 0 and < 9:\n  a", 1, "no left side"],
    ["def f(a=1, b): pass", 1, "without a default"],
    ["f(a=1, 2)", 1, "positional argument follows"],
    ["a, b += 1", 1, "cannot apply to a tuple"],
    ["x = ???", 1, "blank"],
    ["f(,)", 1, '"," cannot follow "("'],
    ["x = 5 +\n3", 1, 'missing after "+"'],
  ],
  "other languages": [
    ["i = 0\ni++\nprint(i)", 2, '"+= 1"'],
    ["if a && b: c", 1, '"and"'],
    ["if !a: b", 1, '"not"'],
    ["if a =< b: c", 1, '"<="'],
    ["if (a) {\n  b\n}", 1, "no braces"],
    ["for (i = 0; i < 9; i++): a", 1, "range"],
    ["int x = 1", 1, "no declarations"],
    ["// note", 1, 'Write "#"'],
    [">>> 1 + 1", 1, "prompt"],
    ["pip install numpy", 1, "a command"],
  ],
  "Python 2": [
    ['# greeting\n\nprint "hello"', 3, "Python 2"],
    ["if a: print x, y", 1, "Python 2"],
    ["print [1, 2], x y", 1, "Python 2"],
    ['exec "a" in d', 1, "Python 2"],
    ["if a <> b: pass", 1, "Python 2"],
    ["x = `a`", 1, "Python 2"],
    ["x = 10L", 1, "Python 2"],
    ["x = 0777", 1, "Python 2"],
    ['x = ur"a"', 1, "Python 2"],
    ['raise E, "m"', 1, "Python 2"],
    ["def f((a, b)): pass", 1, "Python 2"],
    ["lambda (a, b): a", 1, "Python 2"],
  ],
};

const UNCOMPILABLE: Case[] = [
  ["x = 1\nreturn x", 2, "outside a function"],
  ["class A:\n  yield 1", 2, "outside a function"],
  ["for a in b: pass\nelse: break", 2, "outside a loop"],
  ["while a:\n  def f(): continue", 2, "outside a loop"],
  ["def f():\n  await g()", 2, "async def"],
  ["def f():\n  [a async for a in b]", 2, "async def"],
  ["async def f():\n  return 1\n  yield", 2, "cannot return a value"],
  ["def f():\n  [(yield) for a in b]", 2, "inside a comprehension"],
  ["def f():\n  try: a\n  except* A: return", 3, "cannot leave"],
  ["try: a\nexcept: b\nexcept A: c", 2, "Put it last"],
  ["def f(a, *, a): pass", 1, '"a" comes twice'],
  ["f(a=1,\n  a=2)", 2, '"a" comes twice'],
  ["def f[T = int, U](): pass", 1, "without a default"],
  ["def f():\n  x += 1\n  global x", 3, "after it is used"],
  ["def f(x):\n  global x", 2, "after it is used"],
  ["x = 1\ndef f():\n  nonlocal x", 3, "no enclosing function"],
  ["def f():\n  global x\n  x: int = 1", 3, "cannot be annotated"],
  ["def f():\n  from a import *", 2, "Move it to the top"],
  ["__debug__ = 1", 1, "a constant"],
  ["[i := 0 for i in a]", 1, "loops on it"],
  ["type T = (yield)", 1, "in a type"],
  ["x = *a", 1, "stands alone"],
  ["*a, *b = c", 1, "Keep one star"],
  ["match a:\n  case RED: b\n  case 2: c", 2, "dotted name"],
  ["match a:\n  case [x, x]: b", 2, "comes twice"],
  ["match a:\n  case [x] | [y]: b", 2, "different names"],
  ["match a:\n  case {1: x, True: y}: b", 2, "comes twice"],
];

const NEAR_MISSES = [
  "await f()",
  "type T = (a async for a in b)",
  "def f():\n  return (await a for a in b)",
  "def f():\n  [a for a in (yield)]",
  "for a in b:\n  try: c\n  finally: break",
  "def f():\n  def g():\n    nonlocal x\n  x = 1",
  "def f():\n  [x := 1 for a in b]\n  def g():\n    nonlocal x",
  "def f():\n  [x for x in a]\n  global x",
  "class A:\n  def f():\n    nonlocal __class__",
  "match a:\n  case x if x: b\n  case _: c",
  "from a import error\ntry: b\nexcept OSError, error: c",
  "try: a\nexcept (OSError, error): b",
];

function expectFault(...[source, line, words, kind = "SyntaxError"]: Case) {
  const { fault, module } = parser.parse(source);
  expect(fault).toMatchObject({ kind, line });
  expect(formatProblem(fault!)).toContain(words);
  return module;
}

describe.each(Object.entries(UNPARSABLE))("%s", (_, cases) => {
  test.each(cases)("%j", (...one) => {
    expect(expectFault(...one).body).toEqual([]);
  });
});

describe("faults that leave a tree", () => {
  test.each(UNCOMPILABLE)("%j", (...one) => {
    expect(expectFault(...one).body).not.toEqual([]);
  });

  test.each(NEAR_MISSES)("%j is valid", (source) => {
    expect(parser.parse(source).fault).toBeUndefined();
  });

  test("a handler of Python 2 is not taken for two types, as 3.14 does", () => {
    expectFault("try: a\nexcept OSError, error: b", 2, "Python 2");
  });

  test("the program is labelled as invalid, and by what it holds", () => {
    const { labels } = labeller.label("return a + b", "full");
    expect([...toTags(labels).keys()]).toEqual(
      expect.arrayContaining(["ast_construction:SyntaxError", "binary_operator:Add"]),
    );
  });
});

test("a fault leaves the parser as good as new", () => {
  parser.parse("x = [1, 2 3, (4 5)]");
  expect(parser.parse("x = [1, 2, 3]").fault).toBeUndefined();
});

describe("explanations in another language", () => {
  const french = loadLanguage("fr").strings.faults;

  test.each([
    ["if x\n  a", "la ligne du « if » n’a pas de deux-points"],
    ["f() = 1", "on ne peut rien affecter à un appel de fonction"],
    ["x = 1 'a'", "une chaîne ne peut pas suivre « 1 » ici"],
    ["my total = 1", "le nom « my total » contient une espace"],
  ])("%j", (source, expected) => {
    const { message } = toWords(parser.parse(source).fault!.explanation!, french);
    expect(message.replaceAll("\u00A0", " ")).toBe(expected);
  });

  test("what is masked in a fault is masked in its translation", () => {
    const mask = (text: string) => text.replaceAll("secret", "…");
    for (const source of ["1secret", "x = 1 secret"]) {
      const fault = parser.parse(source).fault!;
      expect(toWords(fault.explanation!, french).message).toContain("secret");
      expect(JSON.stringify(editFault(fault, mask))).not.toContain("secret");
    }
  });
});
