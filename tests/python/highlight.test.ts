import { expect, test } from "vitest";
import { highlight } from "../../src/python/highlight.ts";
import { parser } from "./parsing.ts";

test.each([
  [
    "def f(): return None  # a",
    "keyword def|definition f|keyword return|constant None|comment # a",
  ],
  ["@a.b(1)\nclass C: pass", "decorator @a.b|number 1|keyword class|definition C|keyword pass"],
  ["len(a.len, max=1)", "builtin len|number 1"],
  ["match a:\n  case 1: match = case", "keyword match|keyword case|number 1"],
  ["type T = type(a)", "keyword type|builtin type"],
  ['f"a{len(b):>3}c"', 'string f"a{|builtin len|string :>3}c"'],
  ["'😀', 1", "string '😀'|number 1"],
  ["print 'a' + (1", "builtin print|string 'a'|number 1"],
])("%j", (source, expected) => {
  const stretches = highlight(parser.parse(source));
  const found = stretches.map(([start, end, kind]) => `${kind} ${source.slice(start, end)}`);
  expect(found.join("|")).toBe(expected);
});
