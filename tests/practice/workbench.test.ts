/** The parts of the workbench that need neither a browser nor Python. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { kindOfDifference } from "../../integrations/herbarium/features/practice/client/hints/difference.ts";
import { compare } from "../../integrations/herbarium/features/practice/client/marks.ts";
import { shuffled } from "../../integrations/herbarium/features/practice/client/puzzle/shuffle.ts";
import { Screen } from "../../integrations/herbarium/features/practice/client/screen.ts";
import { loadInstalledParser } from "../../src/catalogue/wasm.ts";
import { subtree } from "../../src/labels/syntax.ts";
import { piecesOf, textOf } from "../../src/practice/pieces.ts";
import { makePuzzle, type PuzzleLine } from "../../src/practice/puzzle.ts";
import { highlight } from "../../src/python/highlight.ts";
import { readTree, REPOSITORY } from "../browser/support/project.ts";

const parser = await loadInstalledParser();
const cut = (code: string) => piecesOf(code, highlight(parser.parse(code)));
const written = (lines: readonly PuzzleLine[]) =>
  lines.map((it) => "    ".repeat(it.depth) + textOf(it));

function shown(...outputs: string[]) {
  const screen = new Screen();
  for (const output of outputs) screen.print(output);
  return screen.rows.map(({ text }) => text).join("\n");
}

test.each([
  ["abc\rx", "xbc"],
  ["a\r\nb", "a\nb"],
  ["ab\b\b\bc", "cb"],
  ["a😀\bbc", "abc"],
  ["a\nb\x1b[2J\x1b[Hc", "c"],
  ["a\nb\x1b[H\x1b[Jc", "c"],
  ["a\x1bcb", "b"],
  ["long\r\x1b[Kno", "no"],
  ["one\ntwo\n\x1b[2Aw", "wne\ntwo\n"],
  ["\x1b[1;31mred\x1b[0m\x1b[?25l\x07", "red"],
])("a screen shows %j as %j", (output, expected) => {
  expect(shown(output)).toBe(expected);
});

test("a screen that is drawn by its changes equals one that is drawn whole", () => {
  const parts = [
    "ab",
    "c",
    "\n",
    "\r",
    "\b",
    "\x1b[A",
    "\x1b[2B",
    "\x1b[J",
    "\x1b[2K",
    "\x1b[2J",
    "\x1b[3;2H",
  ];
  const screen = new Screen();
  const drawn: string[] = [];
  for (let [turn, seed] = [0, 7]; turn < 2000; turn += 1) {
    seed = (seed * 48_271) % 2_147_483_647;
    screen.print(parts[seed % parts.length]);
    if (seed % 3 > 0) continue;
    const first = screen.takeChanges();
    drawn.splice(first, Infinity, ...screen.rows.slice(first).map(({ text }) => text));
    expect(drawn).toEqual(screen.rows.map(({ text }) => text));
  }
});

test.each([
  ["Hello, Ada", "hello Ada", "[H]ello[,] Ada"],
  ["Total: 17", "Total: 71", "Total: [17]"],
  [`1 Fizz${" 3".repeat(99)}`, `1 2${" 4".repeat(99)}`, `1 [Fizz]${" 3".repeat(99)}`],
  ["Give me your money", "Buy me some money", "[Give] me [your] money"],
  ["a  b", "a b", "a [ ]b"],
  ["Nothing alike", "Quux 12345678", "Nothing alike"],
])("%j beside %j is marked %j", (own, other, expected) => {
  expect(
    compare(own, other)
      .map((it) => (it.differs ? `[${it.text}]` : it.text))
      .join(""),
  ).toBe(expected);
});

test.each([
  ["Boxes: 7", "Boxes: 8", "offByOne"],
  ["7", "7.0", "decimals"],
  ["7", "9.5", undefined],
  ["3.14", "3.14159", "rounding"],
  ["3", "-3", "wrongSign"],
  ["[1, 2]", "[2, 1]", "otherOrder"],
  ["[1, 2, 3]", "[1, 2]", "oneItem"],
  ["(16, 15)", "(15, 75)", undefined],
  ["Yes", "No", undefined],
])("%j and %j differ by %s", (expected, got, kind) => {
  expect(kindOfDifference(expected, got)).toBe(kind);
});

test("a piece is a whole statement, without comments and docstrings", () => {
  const code = `"""Title"""
def f(a,  # first
      b):
  """Doc"""
  # Why.
  text = f"""({a}
   #"""; n = 1 + \\
    2

  if a: return [
    b]
class Empty:
\t"""Only this."""`;
  expect(written(cut(code))).toEqual([
    "def f(a,  \n      b):",
    '    text = f"""({a}\n   #"""; n = 1 + \\\n  2',
    "    if a: return [\n  b]",
    "class Empty:",
    '    """Only this."""',
  ]);
});

test("the pieces of each script of the demo make the same program", () => {
  const shape = (code: string) => {
    const { module, fault } = parser.parse(code);
    expect(fault).toBeUndefined();
    return subtree(module)
      .map(({ type }) => type)
      .filter((it) => it !== "Expr" && it !== "Constant");
  };
  for (const [path, code] of readTree(join(REPOSITORY, "content"), ".py")) {
    expect(shape(written(cut(code)).join("\n")), path).toEqual(shape(code));
  }
});

test("a puzzle gives what the starter has, and its blank is a word of Python", () => {
  const start = "a = 1\nb = 2\n";
  const solution = cut(
    `${start}rest = a % b\nwhile rest:\n    rest -= 1\nprint(rest)\nif __name__ == "__main__":\n    pass`,
  );
  const { before, loose, after } = makePuzzle(solution, cut(start), [
    { lines: [3], words: ["rest", "while", "%"] },
  ])!;
  expect([before.length, loose.length, after.length]).toEqual([2, 4, 2]);
  expect(loose.flatMap(({ tokens }) => tokens.filter((it) => it.isBlank))).toMatchObject([
    { text: "%" },
  ]);
  expect(makePuzzle(cut("x = 1"), [], [])).toBeUndefined();
});

test("a long solution is shuffled only around its key concepts", () => {
  const { before, loose } = makePuzzle(
    cut(`${"x = 1\n".repeat(30)}len(x)`),
    [],
    [{ lines: [31], words: ["len"] }],
  )!;
  expect([before.length, loose.length]).toEqual([21, 10]);
});

test("a shuffle leaves no line in its place, and loses none", () => {
  for (let length = 2; length <= 10; length += 1) {
    const ranks = Array.from({ length }, (_, rank) => rank);
    expect(shuffled(ranks).filter((it, rank) => it === rank)).toEqual([]);
    expect(shuffled(ranks).sort()).toEqual(ranks);
  }
});
