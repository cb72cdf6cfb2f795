import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { markdownReport } from "../../src/pipeline/report/markdown.ts";
import { formatLocation, pythonFloat } from "../../src/pipeline/report/numbers.ts";
import { compileTitle } from "../../src/pipeline/report/title-format.ts";
import { problemOf, program, run } from "./collection.ts";

const WHERE = { prefix: "term", absolute: "/my courses", relative: "." };

function report(tagged, pipeline, format = "`{name}`") {
  const programs = new Map(tagged.map((each) => [each.path, { ...each, source: "x = 1\n```" }]));
  const titleOf = compileTitle(format, WHERE);
  return markdownReport({ ...run(tagged, pipeline), programs, titleOf });
}

test("the report has contents, programs by cost and a summary", () => {
  const programs = [
    program("lib.py", { "flow/loop": "1-2" }),
    program("a/main.py", { var: "1 2", call: "2" }, { importations: ["lib.py"], sloc: 2 }),
    program("bad.py", { "meta/ast/SyntaxError": "1" }),
  ];
  const pipeline = [
    { operation: "impart", data: ["lib.py"] },
    { operation: "hide", data: ["call"] },
  ];
  expect(report(programs, pipeline)).toMatchSnapshot();
});

test.each(["`{name}`", "{path}", "vscode"])("names stay text under the format %s", (format) => {
  const path = "`<img src=x>|*a* [b](c)\n\n# d.py";
  const text = report([program(path, { "a/`<b>|\\|c": "1" })], "[]", format);
  const nodes = [];
  visit(unified().use(remarkParse).use(remarkGfm).parse(text), (node) => void nodes.push(node));
  const all = (type) => nodes.filter((node) => node.type === type);
  expect(all("heading")).toHaveLength(5);
  expect(all("emphasis")).toEqual([]);
  expect(all("tableRow").map(({ children }) => children.length)).toEqual([3, 3, 3]);
  expect(all("html").filter(({ value }) => /<img|<b>/.test(value))).toEqual([]);
  expect(all("link").filter(({ url }) => !/^(#|vscode:)/.test(url))).toEqual([]);
});

test("titles are filled in, and an unknown field is refused", () => {
  expect(compileTitle("VSCode", WHERE)("a/b (1).py")).toBe(
    "[`b (1).py`](vscode://file//my%20courses/term/a/b%20%281%29.py)",
  );
  expect(compileTitle("{prefix}: {path}", WHERE)("a/b_c.py")).toBe("term: a/b_c.py");
  expect(problemOf(() => compileTitle("{nam}", WHERE)).hint).toBe('Did you mean "name"?');
});

test("floats are printed as Python prints them", () => {
  expect([3, 0.375, 2 ** -13, 2 ** -14].map(pythonFloat)).toEqual([
    "3.0",
    "0.375",
    "0.0001220703125",
    "6.103515625e-05",
  ]);
});

test("a long list of spans is folded", () => {
  const spans = [10, 20, 30, 40, 50, 60, 70, 80, 90].map((line) => [line, line + 1]);
  expect(formatLocation(spans)).toBe(
    "<details><summary>10-11, 20-21, 30-31, 40-41,</summary>" +
      "50-51, 60-61, 70-71, 80-81,<br>90-91</details>",
  );
});
