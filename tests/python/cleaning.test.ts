import { describe, expect, test } from "vitest";
import { clean } from "../../src/python/clean.ts";
import { parser } from "./parsing.ts";

function cleaned(text, cleanup = "full") {
  const { source, lineMap } = clean(parser.parse(text), cleanup);
  return [source, lineMap];
}

describe("a full cleaning", () => {
  test.each([
    ["comments and blank lines", "#!/bin/python\n\na = 1  # one\n\n  # two\nb", "a = 1\nb", [3, 6]],
    ["comments in brackets", "a = [  # one\n\n  1,  # two\n]", "a = [\n  1,\n]", [1, 3, 4]],
    [
      "docstrings",
      '# one\n\n"""Two\n"""\ndef f():\n  "Three"\n  # four\n  a',
      "def f():\n  a",
      [5, 8],
    ],
    ["a docstring that is a whole body", 'class A:\n  """One\n  """', "class A:\n  pass", [1, 2]],
    [
      "a pass that is not last",
      "pass\nif a:\n  pass\n  b\n  pass",
      "if a:\n  b\n  pass",
      [2, 4, 5],
    ],
    ["the main guard", "a\nif __name__ == '__main__':\n  b\nelse:\n  c\nd", "a\nd", [1, 6]],
    ["the main guard, reversed", 'a\nif ("__main__" == __name__): b', "a", [1]],
    ["an injection", '__import__("sys").path[0:0] = ["programs"]\na', "a", [2]],
    ["tabs, but not in strings", "if a:\n\tb\t= '\t'", "if a:\n    b    = '\t'", [1, 2]],
    ["backslashes", "a = 1 + \\\n  2\nb", "a = 1 +  2\nb", [1, 3]],
    ["hints", "a  # paroxython: foo\n# herbarium: bar\nb", "a\nb", [1, 3]],
    ["the noise of an invalid program", "# one\nprint 'a'  # two\n\nb", "print 'a'\nb", [2, 4]],
  ])("removes %s", (_, text, source, lineMap) => {
    expect(cleaned(text)).toEqual([source, lineMap]);
  });

  test.each([
    ["a statement that starts with a string", '", ".join(a)\nb'],
    ["an f-string that stands alone", 'f"{a()}"\nb'],
    ["what looks like noise in a string", 'a = """\n# one\n\nif __name__ == "__main__":\n"""'],
    ["a guard that is not at the top level", 'def f():\n  if __name__ == "__main__":\n    a'],
    ["another test of __name__", 'if __name__ == "__main__" and a:\n  b'],
  ])("keeps %s", (_, text) => {
    expect(cleaned(text)[0]).toBe(text);
  });

  test("keeps a pass that bears a hint", () => {
    expect(cleaned("pass  # paroxython: foo\na")).toEqual(["pass\na", [1, 2]]);
  });
});

test("without cleaning, only hints and outer blank lines go", () => {
  const text =
    '\n"""One"""\n\na  # two # Paroxython : foo\n# paroxython: bar\n"# paroxython: b"\n\n';
  expect(cleaned(text, "none")).toEqual(['"""One"""\n\na  # two\n"# paroxython: b"', [2, 3, 4, 6]]);
});
