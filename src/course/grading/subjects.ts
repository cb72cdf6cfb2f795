/** What an exercise can be about. The figures are model-labelled. */

export interface Subject {
  /** The key concept. */
  readonly taxon: string;
  /** How surely a program that features it was written to practise it, from 1 to 10. */
  readonly worth: number;
  /** What the program must feature as well, if anything: one of these taxa. */
  readonly needs?: readonly string[];
  /** What it must not feature. */
  readonly unless?: string;
  /** Other taxa which show that it is more than used in passing. Its own descendants do too. */
  readonly signs?: readonly string[];
  /** What goes without saying beside it. Its ancestors and descendants do too. */
  readonly implies?: readonly string[];
}

const ACCUMULATE = "pattern/elements/accumulate";
const ARITHMETIC = "operator/arithmetic";
const BUILT_IN = "call/subroutine/builtin";
const CLASS = "def/class";
const DICTIONARY = "type/non_sequence/dictionary";
const FOR = "flow/loop/for";
const FUNCTION = "def/subroutine";
const IF = "flow/conditional";
const INPUT = `${BUILT_IN}/input`;
const LIST = "type/sequence/list";
const LIST_METHODS = "call/subroutine/method/sequence/list";
const MAGIC = "def/subroutine/method/naming/magic";
const SET = "type/non_sequence/set";
const STRING = "type/sequence/string";
const STRING_METHODS = "call/subroutine/method/sequence/string";
const WHILE = "flow/loop/while";
const WHILE_TRUE = "flow/loop/while/infinite";

const IN_CLASS = [CLASS, FUNCTION, "call/subroutine/helper", "call/class/construct"];
const ASKING = [WHILE, WHILE_TRUE, INPUT, IF, "flow/loop/exit/early/break"];

export const SUBJECTS: readonly Subject[] = [
  // Algorithms, and the constructs that no program uses by chance
  { taxon: "pattern/algorithm/binary_search", worth: 9.5 },
  { taxon: "pattern/algorithm/euclid", worth: 9.5 },
  { taxon: "pattern/algorithm/sort/bubble", worth: 9.5 },
  { taxon: "pattern/algorithm/sort/insertion", worth: 9.5 },
  { taxon: "pattern/algorithm/sort/selection", worth: 9.5 },
  { taxon: "def/class/metaclass", worth: 9, implies: IN_CLASS },
  { taxon: "def/subroutine/coroutine", worth: 9 },
  { taxon: "def/subroutine/recursive", worth: 8.8 },
  { taxon: "def/subroutine/generator", worth: 8.2 },
  { taxon: "def/class/inheritance/multiple", worth: 8.6, implies: IN_CLASS },
  { taxon: "def/class/inheritance", worth: 8.2, implies: IN_CLASS },
  { taxon: "def/subroutine/method/flavor/property", worth: 8.1, implies: IN_CLASS },
  { taxon: `${MAGIC}/operator`, worth: 8, implies: IN_CLASS },
  { taxon: `${MAGIC}/__next__`, worth: 8.1, implies: IN_CLASS },
  { taxon: "def/class/dataclass", worth: 8, implies: IN_CLASS },
  { taxon: "def/class/attribute", worth: 7.3, unless: `${MAGIC}/__init__`, implies: IN_CLASS },
  { taxon: CLASS, worth: 7.2, implies: IN_CLASS },
  { taxon: "def/subroutine/method/flavor/class", worth: 6.6 },
  { taxon: "def/subroutine/method/flavor/static", worth: 6.6 },
  { taxon: "def/subroutine/nested/closure", worth: 6.6 },
  { taxon: "def/subroutine/higher_order", worth: 6.6 },
  { taxon: "def/subroutine/decorated", worth: 6.8, needs: ["def/subroutine/nested"] },

  // Files and exceptions
  { taxon: "flow/exception/catch", worth: 6.9, signs: ["flow/exception"] },
  { taxon: "pattern/file/read/lines", worth: 6.9, implies: [FOR] },
  { taxon: "pattern/file/write", worth: 6.8 },
  { taxon: "pattern/file/append", worth: 6.8 },
  { taxon: "pattern/file/read", worth: 6.5 },
  { taxon: "flow/exception/raise", worth: 4, implies: [IF] },
  { taxon: "flow/assertion", worth: 3 },

  // Functions
  { taxon: "call/keyword_argument/key", worth: 6.2 },
  { taxon: "def/subroutine/parameter/kwarg", worth: 6.4, implies: [DICTIONARY] },
  { taxon: "def/subroutine/parameter/vararg", worth: 6.3 },
  { taxon: "def/subroutine/function/anonymous", worth: 5.8 },
  { taxon: "def/subroutine/parameter/default", worth: 5.7 },
  { taxon: `${BUILT_IN}/filter`, worth: 5.9 },
  { taxon: `${BUILT_IN}/map`, worth: 5.9, needs: ["def/subroutine/function/anonymous"] },
  { taxon: "var/scope/declaration/nonlocal", worth: 6.5, implies: [FUNCTION] },
  { taxon: "var/scope/declaration/global", worth: 5, implies: [FUNCTION] },
  {
    taxon: "call/subroutine/helper",
    worth: 4.7,
    needs: ["def/subroutine/return/something"],
    // Without a `main`, which calls the other functions as a matter of course.
    unless: "def/subroutine/parameter/no",
    implies: [FUNCTION],
  },
  {
    taxon: FUNCTION,
    worth: 4.3,
    needs: ["def/subroutine/parameter/arg", "def/subroutine/return/something"],
  },
  { taxon: FUNCTION, worth: 1.7 },

  // Collections
  { taxon: `${ACCUMULATE}/frequencies`, worth: 6.8, implies: [DICTIONARY, FOR, IF] },
  { taxon: `${DICTIONARY}/comprehension`, worth: 6.4 },
  { taxon: `${SET}/comprehension`, worth: 6.3 },
  { taxon: `${LIST}/nested`, worth: 6 },
  {
    taxon: `${LIST}/comprehension`,
    worth: 5.1,
    signs: [`${ACCUMULATE}/some/comprehension`],
    implies: [`${ACCUMULATE}/into_list`],
  },
  { taxon: SET, worth: 5.4, signs: ["operator/set", "call/subroutine/method/non_sequence/set"] },
  {
    taxon: DICTIONARY,
    worth: 5.2,
    signs: [
      "call/subroutine/method/non_sequence/dictionary",
      `${ACCUMULATE}/into_dictionary`,
      "var/assignment/explicit/index",
    ],
    implies: ["subscript/index/key"],
  },
  { taxon: "subscript/index/key", worth: 4.4 },
  { taxon: "def/subroutine/generator/expression", worth: 4.6 },
  { taxon: "subscript/slice", worth: 4.2 },
  { taxon: "type/sequence/tuple", worth: 4 },
  { taxon: LIST_METHODS, worth: 3.8, implies: [LIST] },
  {
    taxon: LIST,
    worth: 3.6,
    signs: ["subscript/index", "operator/list", "var/deletion", "var/assignment/explicit/index"],
  },
  { taxon: "subscript/index", worth: 2.9 },

  // Loops and their patterns
  { taxon: "pattern/inputs/sentinel", worth: 5.6, implies: ASKING },
  { taxon: "pattern/inputs/find/first_good", worth: 5.3, implies: [...ASKING, "flow/loop/nested"] },
  { taxon: "flow/loop/nested", worth: 5.2, implies: [FOR] },
  { taxon: `${ACCUMULATE}/find/best`, worth: 5.3, implies: [IF] },
  { taxon: "pattern/elements/characters", worth: 5.2, implies: [FOR, STRING] },
  { taxon: `${ACCUMULATE}/product`, worth: 5.1, implies: [ARITHMETIC] },
  { taxon: "pattern/elements/find/first_good", worth: 5.1, implies: [IF] },
  { taxon: "pattern/elements/satisfy/all", worth: 5, implies: [IF] },
  { taxon: "pattern/elements/satisfy/some", worth: 5, implies: [IF] },
  {
    taxon: "pattern/expression/mean",
    worth: 5,
    needs: ["flow/loop", LIST],
    implies: [`${ACCUMULATE}/summation`, ARITHMETIC],
  },
  { taxon: `${ACCUMULATE}/summation`, worth: 4.9, implies: [ARITHMETIC] },
  { taxon: `${ACCUMULATE}/count`, worth: 4.8, implies: [ARITHMETIC] },
  { taxon: WHILE, worth: 4.9 },
  { taxon: WHILE_TRUE, worth: 4.7 },
  { taxon: `${ACCUMULATE}/into_string`, worth: 4.6, implies: [STRING] },
  { taxon: `${ACCUMULATE}/into_list`, worth: 4.7, implies: [LIST, LIST_METHODS] },
  { taxon: "flow/loop/continue", worth: 4.6 },
  { taxon: "flow/loop/exit/early/break", worth: 4.4, needs: [FOR] },
  { taxon: FOR, worth: 4.1 },

  // Choices
  { taxon: "flow/match", worth: 6.2 },
  { taxon: "operator/bitwise", worth: 5 },
  { taxon: "flow/conditional/else/if", worth: 4 },
  { taxon: "flow/conditional/nested", worth: 3.7 },
  { taxon: IF, worth: 3.5 },
  { taxon: "operator/ternary", worth: 3.3 },
  { taxon: "operator/boolean", worth: 3 },
  { taxon: "condition/divisibility", worth: 3.2, implies: [ARITHMETIC] },

  // First programs
  { taxon: STRING_METHODS, worth: 3, implies: [STRING] },
  { taxon: "var/assignment/explicit/parallel/swap", worth: 3 },
  { taxon: "import/personal", worth: 2.8 },
  { taxon: "pattern/expression/mean", worth: 2.7, implies: [ARITHMETIC] },
  { taxon: "condition", worth: 2.3, implies: [IF] },
  { taxon: ARITHMETIC, worth: 2.3 },
  { taxon: "operator/string", worth: 2 },
  { taxon: INPUT, worth: 1.8 },
  { taxon: `${STRING}/literal/formatted`, worth: 1.6 },
];

/** A subject worth less than this is a key concept only for want of any other. */
export const LEAST_BESIDE = 2.2;

/** These only lay out what a program prints, and say nothing of the subjects above them. */
export const IN_PASSING: ReadonlySet<string> = new Set([`${STRING_METHODS}/format`]);

/** These name a program that has no subject at all, the first that it features. */
export const LAST_RESORTS = [
  `${BUILT_IN}/type`,
  "var/assignment",
  `${BUILT_IN}/print`,
  "call/subroutine",
];

/** The worth of the modules that a program uses. Those at 0 only set things up. */
export const MODULES = {
  thirdParty: 7,
  standard: 4.4,
  byName: new Map(
    Object.entries({
      7.3: "csv json pickle re sqlite3 threading tkinter turtle unittest",
      5.6: "argparse collections fractions functools heapq itertools",
      3.3: "datetime random",
      3: "math",
      0: "__future__ abc dataclasses doctest pathlib pprint string sys time typing",
    }).flatMap(([worth, names]) => names.split(" ").map((name) => [name, Number(worth)] as const)),
  ),
} as const;
