import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readSyllabus } from "../../src/course/syllabus/read.ts";
import { HerbariumError } from "../../src/model/problem.ts";
import { problemOf } from "../pipeline/collection.ts";
import { courseOf, PROGRAMS, SEEDED } from "./collection.ts";

const TEXT = `version: 1
title: 101
tolerance: 0,5
lessons:
  - title: no
    description: >
      Two
      lines.
    studied: &first
      - hello.py # a comment
      -
      - echo.py
    taught: flow/loop
    assigned:
  - title: Again
    tolerance: 0
    studied: ~
    assigned: *first
`;

describe("reading", () => {
  test("every entry keeps its line, and a lone or blank value is a list", () => {
    const first = [
      { pattern: "hello.py", line: 10 },
      { pattern: "echo.py", line: 12 },
    ];
    const taught = [{ pattern: "flow/loop", line: 13 }];
    expect(readSyllabus("s.yaml", TEXT)).toEqual({
      file: "s.yaml",
      title: "101",
      rules: [],
      lessons: [
        {
          title: "no",
          description: "Two lines.",
          tolerance: 0.5,
          studied: first,
          taught,
          assigned: [],
        },
        { title: "Again", description: "", tolerance: 0, studied: [], taught: [], assigned: first },
      ],
    });
  });

  test("a text pasted with a fence and no-break spaces reads the same", () => {
    const pasted = TEXT.replace("version: 1", "```yaml")
      .replace(/^[ -]+|: /gm, (spaces) => spaces.replaceAll(" ", "\u00a0"))
      .concat("```\n");
    expect(readSyllabus("s.yaml", pasted)).toEqual(readSyllabus("s.yaml", TEXT));
  });

  test.each([
    ["# Soon.\n", 1, "has no lesson", "lessons:"],
    ["title: A\nlessons: []", 1, "has no lesson", "lessons:"],
    ["title: A\nlesson:\n- title: B", 2, 'unknown key "lesson"', '"lessons"?'],
    ["lessons:\n- title: A\n  asigned: [a.py]", 3, 'key "asigned" in lesson 1', '"assigned"?'],
    ["lessons:\n- title: A\n- studied: [a.py]", 3, "lesson 2 has no title", "title:"],
    ["lessons:\n- Loops", 2, "lesson 1 must be made of keys", '"studied:"'],
    ["lessons:\n- title: Loops: for", 2, "invalid YAML", "quotes"],
    ["lessons:\n\t- title: A", 2, "invalid YAML", "spaces"],
    ["lessons:\n- title: A\n  title: B", 3, "invalid YAML", "new lesson"],
    ["lessons:\n- title: A\n  studied:\n  - *.py", 4, "alias", "quotes"],
    ["lessons:\n- title: A\n  studied:\n  - a: b", 4, "is not a text", "quotes"],
    ["lessons:\n- title: A\n  studied:\n  - a.py\n    - b.py", 4, "two items", "Line up"],
    ["lessons:\n- title: A\nversion: 2", 3, 'unknown version "2"', "update"],
    ["lessons:\n- title: A\ntolerance: -1", 3, '"-1" is not a cost', "0.25"],
  ])("%j is refused at line %i", (text, line, message, hint) => {
    expect(problemOf(() => readSyllabus("s.yaml", text))).toEqual({
      file: "s.yaml",
      line,
      message: expect.stringContaining(message),
      hint: expect.stringContaining(hint),
    });
  });

  test("a damaged text is read, or refused with a line", () => {
    const insertion = fc.string({
      unit: fc.constantFrom(..."-:[]{}*&!|>#'\" \t\na"),
      maxLength: 4,
    });
    const check = (at, cut, inserted) => {
      try {
        const text = TEXT.slice(0, at) + inserted + TEXT.slice(at + cut);
        return courseOf(PROGRAMS, text).lessons.length > 0;
      } catch (error) {
        return error instanceof HerbariumError && error.problem.line >= 1;
      }
    };
    fc.assert(fc.property(fc.nat(TEXT.length), fc.nat(12), insertion, check), {
      ...SEEDED,
      numRuns: 500,
    });
  });
});

describe("matching", () => {
  const LOOPS = ["loops/both.py", "loops/count.py", "loops/wait.py"];

  test.each([
    ["hello.py", ["hello.py"]],
    ["./hello.py", ["hello.py"]],
    ["loops\\wait.py", ["loops/wait.py"]],
    [".\\loops\\wait.py", ["loops/wait.py"]],
    ["loops\\*.py", LOOPS],
    [".\\loops\\", LOOPS],
    ["**\\w*.py", ["loops/wait.py"]],
    ["loops/", LOOPS],
    ["loops/*", LOOPS],
    ["loops/*.py", LOOPS],
    ["loops/.*\\.py", LOOPS],
    ["loops", [...LOOPS, "loops_again.py"]],
    ["**/*t.py", ["greet.py", "loops/count.py", "loops/wait.py"]],
    ["*t.py", ["greet.py"]],
    ["(echo|tool).py", ["echo.py", "tool.py"]],
  ])("%s names its programs", (pattern, expected) => {
    const { index, lessons } = courseOf(PROGRAMS, [{ studied: [pattern] }]);
    expect(lessons[0].studied.map((id) => index.programs[id].path)).toEqual(expected);
  });

  test("a faulty entry is told with its line, and costs nothing but itself", () => {
    const { errors, warnings, lessons } = courseOf(PROGRAMS, [
      { studied: ["helo.py", "echo.py"], taught: ["flow/lop", "flow/assertion"] },
      { assigned: ["flow/loop", "(a"], taught: ["hello.py"] },
    ]);
    expect(errors).toMatchObject([
      { line: 2, message: 'no program matches "helo.py"', hint: 'Did you mean "hello.py"?' },
      { line: 3, hint: expect.stringContaining('"taught"') },
      { line: 3, file: "syllabus.yaml" },
    ]);
    expect(warnings).toMatchObject([
      { line: 2, message: 'no taxon matches "flow/lop"', hint: 'Did you mean "flow/loop"?' },
      { line: 3, hint: expect.stringContaining('"studied"') },
    ]);
    expect(lessons[0].studied).toHaveLength(1);
  });
});
