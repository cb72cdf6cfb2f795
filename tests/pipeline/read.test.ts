import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HerbariumError } from "../../src/model/problem.ts";
import { readPipeline } from "../../src/pipeline/read.ts";
import { writeCompactly, writePipeline } from "../../src/pipeline/write.ts";
import { problemOf } from "./collection.ts";

const read = (text, warn = () => {}) => readPipeline("pipe.py", text, warn);
const meaning = (pipeline) =>
  pipeline.map(({ operation, all, data }) => ({ operation, all, data }));
const dataOf = (literal) => read(`[{"operation": "include", "data": [${literal}]}]`)[0].data;

const SAMPLE = `# Week 3
[
    {'operation': "exclude all", "data": [  # too early
        r"flow/loop\\b", ("def", "not contains", 'var',),
    ],},
    {"operation": "impart", "data": "cat seen.txt"},
]
`;

describe("reading", () => {
  test("takes comments, tuples, raw strings and trailing commas, and keeps lines", () => {
    expect(read(SAMPLE)).toEqual([
      {
        operation: "exclude",
        all: true,
        data: ["flow/loop\\b", ["def", "not contains", "var"]],
        comments: ["# Week 3", "# too early"],
        lines: { data: 3, criteria: [4, 4] },
      },
      {
        operation: "impart",
        all: false,
        data: "cat seen.txt",
        comments: [],
        lines: { data: 6, criteria: [] },
      },
    ]);
  });

  test.each(["\r\n", "\r"])("counts lines that end in %j", (end) => {
    expect(read(SAMPLE.replaceAll("\n", end))).toEqual(read(SAMPLE));
  });

  test.each([
    [String.raw`"a\.py"`, "a\\.py"],
    [String.raw`"\x41\u00e9\U0001F33F\101\t"`, "Aé🌿A\t"],
    [String.raw`R'it\'s'`, "it\\'s"],
    [`"""a "b" # c"""`, 'a "b" # c'],
    [`("flow/" \n u'loop')`, "flow/loop"],
  ])("reads the string %s as Python does", (literal, value) => {
    expect(dataOf(literal)).toEqual([value]);
  });

  test.each(["", "# nothing yet\n", "[]", "()"])("finds no command in %j", (text) => {
    expect(read(text)).toEqual([]);
  });

  test("warns of a key that it ignores", () => {
    const warnings = [];
    read('[{"operation": "hide",\n"date": ["a"]}]', (warning) => warnings.push(warning));
    expect(warnings).toMatchObject([{ file: "pipe.py", line: 2, hint: 'Did you mean "data"?' }]);
  });
});

describe("mistakes", () => {
  const command = (data) => `[\n{"operation": "include", "data": ${data}}]`;

  test.each([
    ['[\n{"operation": "hide", "data": []}', 1, /"\[" is never closed/],
    ['[{"operation": "hide"}\n{"operation": "hide"}]', 2, /comma/],
    ['[\n{"operation": "exlude"}]', 2, /Did you mean "exclude"/],
    ['[\n{"data": ["a"]}]', 2, /no "operation"/],
    ['\n{"operation": "hide"}', 2, /square brackets/],
    ["\npipeline = []", 2, /nothing before or after/],
    ["[\n{“operation”: 1}]", 2, /straight quotes/],
    [command('["flow]'), 2, /string is never closed/],
    [command('[f"{x}"]'), 2, /prefix "f"/],
    [command('["C:\\Users"]'), 2, /raw string/],
    [command('[open("x").read()]'), 2, /never run/],
    [command("[42]"), 2, /found 42/],
    [command('("a", "in", "b")'), 2, /square brackets/],
    [command('[("a", "in")]'), 2, /this has 2/],
    [command('[("a",\n"not contians", "b")]'), 3, /Did you mean "not contains"/],
    ["[".repeat(100_000), 1, /nested more than 50/],
  ])("case %#: the line, the cause and the fix", (text, line, words) => {
    const problem = problemOf(() => read(text));
    expect(problem).toMatchObject({ file: "pipe.py", line, hint: expect.any(String) });
    expect(`${problem.message} ${problem.hint}`).toMatch(words);
  });
});

describe("properties", () => {
  const SETTINGS = { seed: 7, numRuns: 300 };
  const signs = fc.constantFrom("\\", '"', "'", "\n", "\r", "#", "a", "é", "\b", "\u2028");
  const text = fc.oneof(fc.string({ unit: signs }), fc.string({ unit: "binary" }));
  const triple = fc.tuple(text, fc.constantFrom("contains", "! x < y", "is not"), text);
  const pipelines = fc.array(
    fc.record({
      operation: fc.constantFrom("include", "exclude"),
      all: fc.boolean(),
      data: fc.array(fc.oneof(text, triple), { maxLength: 3 }),
      comments: fc.array(fc.constantFrom("# why", '#"[')),
    }),
    { maxLength: 3 },
  );

  test("what is written is read back, comments included", () => {
    const property = fc.property(pipelines, (pipeline) => {
      expect(read(writePipeline(pipeline))).toMatchObject(pipeline);
      expect(meaning(read(writeCompactly(pipeline)))).toEqual(meaning(pipeline));
    });
    fc.assert(property, SETTINGS);
  });

  test("a damaged pipeline is read, or refused with one of its lines", () => {
    const place = fc.nat(SAMPLE.length);
    const property = fc.property(place, fc.nat(6), text, (at, cut, inserted) => {
      const damaged = SAMPLE.slice(0, at) + inserted + SAMPLE.slice(at + cut);
      try {
        read(damaged);
      } catch (error) {
        expect(error).toBeInstanceOf(HerbariumError);
        expect(error.problem.line).toBeLessThanOrEqual(damaged.split(/\r\n?|\n/).length);
      }
    });
    fc.assert(property, { ...SETTINGS, numRuns: 2000 });
  });
});
