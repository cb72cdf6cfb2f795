import { expect, test } from "vitest";
import { parser } from "./parsing.ts";

test("a query gives the text and the lines of what it captures", () => {
  const run = parser.compileQuery('(call function: (identifier) @name (#eq? @name "f")) @match');
  const matches = run("g('é😀')\nif a:\n  f(1 +\n2)\n");
  expect(matches.map((captures) => Object.fromEntries(captures))).toEqual([
    {
      name: { text: "f", line: 3, endLine: 3 },
      match: { text: "f(1 +\n2)", line: 3, endLine: 4 },
    },
  ]);
});

test.each([
  ["(call) @a\n(while_statment) @b", 2, 'Did you mean "while_statement"'],
  ["(call\n\n  fonction: (_)) @a", 3, 'Did you mean "function"'],
  ["; été 😀😀😀😀\n(nope) @a\n\n(call) @b", 2, 'no node "nope"'],
  ['((call) @a\n  (#eq? @b "f"))', 2, "nothing is captured as @b"],
  ['((call) @a\n  (#equals? @a "f"))', 2, "unknown predicate #equals?"],
  ['((call) @a (#eq? @a "f"))\n((call) @b\n  (#eq? @b))', 3, "malformed"],
  ['((call) @a (#match? @a "f"))\n((call) @b\n  (#match? @b "("))', 3, "malformed"],
  ["(call) @a\n(integer (call)) @b", 2, "no Python program can match"],
  ["(call) @a\n(call\n", 2, "malformed"],
])("the fault of %j is at line %i", (query, line, words) => {
  expect(() => parser.compileQuery(query)).toThrow(`line ${line}: `);
  expect(() => parser.compileQuery(query)).toThrow(words);
});
