/** Random valid programs, each written twice: plainly, and with all that a cleaning removes. */
import fc from "fast-check";

interface Twins {
  plain: string[];
  noisy: string[];
}

// prettier-ignore
const STATEMENTS = [
  "x = 1", "a, *b = f(c, k=2)", "x += y[1:] ** -2", "import a.b as c", "del a; b", "assert a, 'b'",
  "', '.join(a)", "s = '# no comment'", "f'{a!r:>{w}} {d['k']}'", "x = [i for i in a if i]",
  "x = (1 +\n2)", "x = {\n  'k': 1,\n}", "x = 1 + \\\n 2", "s = '''\n\n  # text\n'''", "été = t'{a}'",
];
const HEADERS = [
  "if a:",
  "for i in a:",
  "while a < b:",
  "def f(a, b=1):",
  "class A:",
  "with a as b:",
];
// prettier-ignore
const NOISE = [
  [], [""], ["# note"], ["   # it's (odd"], ["\f"], ['"""Text\n\n# more"""'], ["'a' 'b'"], ["pass"],
];
const GUARD = ['if __name__ == "__main__":', "  main()"];

const noise = fc.constantFrom(...NOISE);
const remark = fc.constantFrom("", "  ", " # note", "# paroxython: foo");

const simple = fc
  .tuple(noise, fc.constantFrom(...STATEMENTS), remark)
  .map(([before, code, after]): Twins => ({ plain: [code], noisy: [...before, code + after] }));

function join(parts: Twins[]): Twins {
  return { plain: parts.flatMap(({ plain }) => plain), noisy: parts.flatMap(({ noisy }) => noisy) };
}

function statement(depth: number): fc.Arbitrary<Twins> {
  if (depth === 0) return simple;
  const body = fc.array(statement(depth - 1), { minLength: 1, maxLength: 3 }).map(join);
  const compound = fc
    .tuple(fc.constantFrom(...HEADERS), remark, fc.constantFrom(" ", "    ", "\t"), body)
    .map(([header, after, margin, { plain, noisy }]) => ({
      plain: [header, ...plain.map((line) => `  ${line}`)],
      noisy: [header + after, ...noisy.map((line) => margin + line)],
    }));
  return fc.oneof(simple, compound);
}

export const programs = fc
  .array(fc.oneof(statement(3), fc.constant({ plain: [], noisy: GUARD })), { maxLength: 6 })
  .map(join)
  .map(({ plain, noisy }) => ({ plain: plain.join("\n"), noisy: noisy.join("\n") }));
