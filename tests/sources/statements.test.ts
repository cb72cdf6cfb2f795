import { describe, expect, test } from "vitest";
import { tagFiles } from "../catalogue/folder.ts";

describe("a docstring", () => {
  test.each([
    [
      '"""Leap years.\n\n    Ask for a year:\n\n        2024\n    Then answer.\n    """',
      "Leap years",
      "Ask for a year:\n\n2024\n\nThen answer.",
    ],
    ["'''\nLeap years\n==========\nAsk.\n'''", "Leap years", "Ask."],
    ['"""# Leap years\nask."""', "Leap years", "ask."],
    [
      '"""Ask for a year and\nsay if it leaps."""',
      "My exo",
      "Ask for a year and\nsay if it leaps.",
    ],
    ['"""Author: a teacher"""', "My exo", "Author: a teacher"],
    ['"""Problem 1: https://a.example/1"""', "Problem 1", "Problem 1: https://a.example/1"],
    [
      '"""Ratio\n\n$\\frac{a}{b} \\neq 2 \\times c$, \\"so\\""""',
      "Ratio",
      '$\\frac{a}{b} \\neq 2 \\times c$, "so"',
    ],
    ['"""Broken\n\nMend it."""\nif x', "Broken", "Mend it."],
    ['", ".join(words)', "My exo", ""],
  ])("%j", async (code, title, statement) => {
    const { programs } = await tagFiles({ "my_exo.py": code });
    expect(programs["my_exo.py"]).toMatchObject({ title, statement, code });
  });

  test("gives way to the Markdown file beside it", async () => {
    const { paths, programs } = await tagFiles({
      "a.py": '"""Old\n\nText."""\nx = 1\n',
      "a.md": "---\ntitle: New\ntaxa: meta/topic/art\n---\nDraw.\n\n```python\nwhile y: pass\n```",
    });
    expect(paths).toEqual(["a.py"]);
    const { title, statement, taxa } = programs["a.py"];
    expect([title, statement]).toEqual(["New", "Draw.\n\nwhile y: pass"]);
    expect(taxa.has("meta/topic/art")).toBe(true);
  });
});

describe("a Markdown exercise", () => {
  const lines = (...all: string[]) => all.join("\n");

  test("has its Python fences for a program, and the rest for a statement", async () => {
    const text = lines(
      ...["---", "title: 1.10", "taxa: [meta/topic/art]", "layout: wide", "---", "Start."],
      ...["```python", "x = 1", "```", "- Then:", "  ~~~py", "  if x:", "      pass", "  ~~~"],
      ...["", "````text", "```python", "shown", "```", "````"],
    );
    const { programs, warnings } = await tagFiles({ "a.md": text });
    expect(programs["a.md"]).toMatchObject({
      title: "1.10",
      code: "x = 1\n\nif x:\n    pass\n",
      fileLines: [8, 11, 12, 13],
      statement: "Start.\n\nThen:\n\n```python\nshown\n```",
    });
    expect(programs["a.md"].taxa.get("meta/topic/art")).toEqual([[1, 3]]);
    expect(warnings).toEqual([]);
  });

  test("is reported at the lines of its file", async () => {
    const text = lines(
      "---",
      "title: A",
      "taxa: [art]",
      "---",
      "",
      "```python",
      "x = 1",
      "y =",
      "```",
    );
    const { warnings } = await tagFiles({ "a.md": text });
    expect(warnings).toEqual([
      expect.stringMatching(/^a\.md:3: "art" is no taxon/),
      expect.stringMatching(/^a\.md:8: /),
    ]);
  });

  test.each([
    ["Puzzle #3", 1],
    ["Puzzle # 3", 1],
    ['"Puzzle #3"', 0],
    ["Using # in comments", 1],
    ["Puzzle  # to be renamed", 0],
  ])("the title %s gets %i warnings that YAML cuts it", async (title, count) => {
    const { warnings } = await tagFiles({ "a.md": lines("---", `title: ${title}`, "---") });
    expect(warnings).toEqual(
      Array(count).fill(expect.stringMatching(/^a\.md:2: the title is cut/)),
    );
  });

  test.each([
    ["Loops: part 1", "Loops: part 1"],
    ["*Stars*", "Stars"],
  ])("survives the faulty title %s", async (written, title) => {
    const text = lines("---", `title: ${written}`, "---", "```python", "x = 1", "```");
    const { programs, warnings } = await tagFiles({ "a.md": text });
    expect(programs["a.md"]).toMatchObject({ title, code: "x = 1\n" });
    expect(warnings).toEqual([expect.stringMatching(/^a\.md:2: invalid front matter/)]);
  });
});
