import { describe, expect, test } from "vitest";
import { checkExamples } from "../../src/labels/check-examples.ts";
import { readFeatures } from "../../src/labels/read-features.ts";
import { labellerWith, spansOf } from "./labelling.ts";

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const feature = (name, language, query) => `## Feature \`${name}\`\n\n${fence(language, query)}\n`;

const PROGRAM = `"""Ring the bells."""
print("start")
for bell in bells:
    while bell.swings:
        print("dong")
        break
`;

function run(markdown, timeout?) {
  return labellerWith(markdown, timeout).label(PROGRAM, "full");
}

describe("a SQL feature", () => {
  test("nests by node", () => {
    const query = `SELECT 'noisy', l.name_suffix, l.span, l.node FROM t_loop l
      JOIN t_free_call c ON c.node BETWEEN l.node AND l.node_end WHERE c.name = 'free_call:print';`;
    const result = run(feature("noisy", "sql", query));
    expect(spansOf(result, /^noisy/)).toEqual({ "noisy:for": "2-5", "noisy:while": "3-5" });
  });

  test("nests by path, with double quotes and REGEXP, as Paroxython's queries do", () => {
    const query = `SELECT "exit", "", max(a.span_start) || "-" || min(a.span_end), max(a.path)
      FROM t a JOIN t_break b ON (b.path GLOB a.path || "*-")
      WHERE a.name REGEXP "(?P<kind>for|while)\\b" GROUP BY b.rowid`;
    const { labels } = run(feature("exit", "sql", query));
    const [{ node }] = labels.get("while")!;
    expect(labels.get("exit")).toMatchObject([{ start: 3, end: 5, node }]);
  });

  test("adds nothing when it finds a built-in label again", () => {
    const { labels } = run(feature("loop", "sql", "SELECT 'loop', 'for', span, path FROM t_for"));
    expect(labels.get("loop:for")).toHaveLength(1);
  });

  test("reads a feature that is defined below it", () => {
    const result = run(
      feature("second", "sql", "SELECT 'second', '', span, path FROM t_first") +
        feature("first", "scm", "(break_statement) @match"),
    );
    expect(spansOf(result, /^(first|second)/)).toEqual({ first: "5", second: "5" });
  });

  test("can count what is absent", () => {
    const query = "SELECT 'classes', count(*), 1, 0 FROM t_class";
    expect(spansOf(run(feature("classes", "sql", query)), /^classes/)).toEqual({
      "classes:0": "1",
    });
  });

  test.each([
    ["DELETE FROM t", "refused"],
    ["DROP TABLE t", "refused"],
    ["ATTACH 'x.db' AS x", "refused"],
    ["SELECT 'a', '', span, node FROM t; DELETE FROM t", "refused"],
    ["SELECT 'a', '', spam, node FROM t", "no such column: spam"],
    ["SELECT 'a', span FROM t", "selects 2 columns"],
    ["SELECT 'a', '', 99, node FROM t", '"99" as a span'],
    ["SELECT 'a', '', span, node FROM t WHERE name REGEXP '('", "failed"],
  ])("%s is an error at the query's line", (query, cause) => {
    expect(() => run(feature("a", "sql", query))).toThrow(new RegExp(`^mine.md:4: .*${cause}`));
  });

  test("is stopped and named if it never ends", () => {
    const query = `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)
      SELECT 'endless', max(i), 1, 0 FROM n`;
    expect(() => run(feature("endless", "sql", query), 200)).toThrow(
      /mine.md:4: .*"endless".*stopped/,
    );
  });
});

describe("a tree-sitter feature", () => {
  test("takes its span and suffix from its captures, and obeys predicates", () => {
    const query = '((call function: (identifier) @suffix) @match (#eq? @suffix "print"))';
    expect(spansOf(run(feature("says", "scm", query)), /^says/)).toEqual({ "says:print": "1, 4" });
  });

  test("ignores what cleaning removes", () => {
    expect(spansOf(run(feature("text", "scm", "(string) @match")), /^text/)).toEqual({
      text: "1, 4",
    });
  });

  test("is reported at the line of its mistake", () => {
    const query = "(call) @match\n(no_such_node) @match";
    expect(() => run(feature("a", "scm", query))).toThrow(/^mine.md:5: /);
  });
});

describe("checking examples", () => {
  const markdown = (lines) =>
    feature("stop", "scm", "(break_statement) @match") +
    fence("python", "1   while a:\n2       break") +
    `\n| Label | Lines |\n|:--|:--|\n| \`stop\` | ${lines} |\n`;
  const check = (text) => checkExamples(readFeatures("mine.md", text), labellerWith(text));

  test("accepts a right table, with numbered lines", () => {
    expect(check(markdown("2"))).toEqual([]);
  });

  test("names the label and both sets of lines", () => {
    const message = '"stop" is expected on 1-2 of the example, but is found on 2';
    expect(check(markdown("1-2"))).toMatchObject([{ file: "mine.md", line: 8, message }]);
  });

  test("asks for a missing example", () => {
    const [problem] = check(feature("stop", "scm", "(break_statement) @match"));
    expect(problem.message).toBe('"stop" has no example');
  });
});

test.each([
  ["Only prose.", "no feature"],
  [feature("two words", "sql", "SELECT 1"), "cannot name"],
  [feature("old", "re", "/_type=Pass"), "regular expression"],
])("a file that defines nothing usable is refused", (markdown, cause) => {
  expect(() => readFeatures("mine.md", markdown)).toThrow(cause);
});
