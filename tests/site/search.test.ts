import fc from "fast-check";
import { expect, test } from "vitest";
import { createSearch } from "../../integrations/herbarium/features/search/engine.ts";
import { mark, passage } from "../../integrations/herbarium/features/search/passage.ts";

const program = (name, title, text = "", identifiers = "") =>
  ({ kind: "program", name, title, text, identifiers, programs: [] }) as const;
const taxon = (name, title, programs) =>
  ({ kind: "taxon", name, title, text: "", identifiers: "", programs }) as const;

const rabbits = program("rabbits.py", "Rabbits", "Count them as Fibonacci did.");
const fibonacci = program("maths/fib.py", "Fibonacci numbers", "Print the first ten.");
const search = createSearch([
  rabbits,
  fibonacci,
  program("sorts/quick_sort.py", "Divide and conquer", "", "partitionAround"),
  program("été.py", "Crème brûlée", "Keep a dictionary of recipes."),
  program("kanji_007.py", "漢字練習"),
  taxon("def/subroutine/recursive", "recursion", [fibonacci]),
  taxon("flow/loop/while", "while loop", [rabbits]),
]);
const names = (query) => search(query).entries.map(({ name }) => name);

test.each([
  ["a title before a statement", "fibonacci", ["maths/fib.py", "rabbits.py"]],
  ["the start of a word", "rab", ["rabbits.py"]],
  ["a part of a path", "quick", ["sorts/quick_sort.py"]],
  ["a whole path", "sorts/quick_sort.py", ["sorts/quick_sort.py"]],
  ["a part of an identifier", "around", ["sorts/quick_sort.py"]],
  ["a name written as one word", "quickSort", ["sorts/quick_sort.py"]],
  ["a number without its zeros", "kanji 7", ["kanji_007.py"]],
  ["a word without its accents", "CREME brulee", ["été.py"]],
  ["a decomposed accent", "e\u0301te\u0301", ["été.py"]],
  ["another form of a word", "dictionaries", ["été.py"]],
  ["a character in a run of them", "練", ["kanji_007.py"]],
  ["a wrong letter", "rebbits", ["rabbits.py"]],
  ["two slips in a long word", "fibbonaci", ["maths/fib.py", "rabbits.py"]],
  ["swapped letters", "wihle", ["flow/loop/while", "rabbits.py"]],
  ["a concept, then its programs", "recursion", ["def/subroutine/recursive", "maths/fib.py"]],
  ["only what has every word", "fibonacci while", ["rabbits.py"]],
  ["nothing for an unknown word", "zebra", []],
  ["nothing for signs", ".*(", []],
])("it finds %s", (_, query, expected) => {
  expect(names(query)).toEqual(expected);
});

test("a file named as the query comes before those that say more", () => {
  const exact = program("b/binary_search.py", "Implementation of the algorithm");
  const { entries } = createSearch([program("a.py", "Binary search tree"), exact])("binary search");
  expect(entries[0]).toBe(exact);
});

test("a passage shows the word that was found, between whole words", () => {
  const text = `${"before ".repeat(40)}Needle ${"after ".repeat(40)}`;
  const [before, found, after] = passage(["nothing", text], new Set(["needle"]));
  expect(before).toMatch(/^…(before )+$/);
  expect(found).toBe("Needle");
  expect(after).toMatch(/^( after)+…$/);
});

test("marking loses nothing of a text, whatever the query", () => {
  const text = fc.string({ unit: "grapheme", maxLength: 60 });
  const property = fc.property(text, (title) => {
    const { words } = createSearch([program("a.py", title)])(title);
    expect(mark(title, words).join("")).toBe(title);
  });
  fc.assert(property, { seed: 1 });
});
