import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Collection } from "../../integrations/herbarium/features/catalogue/filter/collection.ts";
import { createSelector } from "../../integrations/herbarium/features/catalogue/filter/select.ts";
import { toPipeline } from "../../integrations/herbarium/features/catalogue/filter/to-pipeline.ts";
import {
  decodeFilter,
  encodeFilter,
  NO_FILTER,
  withChoice,
} from "../../integrations/herbarium/site/links/filter-state.ts";
import { createRating } from "../../src/pipeline/grading.ts";
import { indexPrograms } from "../../src/pipeline/index-programs.ts";
import { readPipeline } from "../../src/pipeline/read.ts";
import { runPipeline } from "../../src/pipeline/run.ts";
import { writeCompactly } from "../../src/pipeline/write.ts";
import { lineage } from "../../src/taxonomy/tree.ts";
import { SEEDED, tagged } from "../course/collection.ts";

/** Path, taxa, level, first lesson, summary. One folder bears the name of a taxon. */
const ROWS: [string, string, number, number, string][] = [
  ["a (1).py", "call/print meta/topic/art", 1, 1, "Start a café."],
  ["flow/tool.py", "def/subroutine", 3, 3, "A smart tool."],
  ["loops/b.md#ex-1", "flow/loop/while meta/topic/art-history", 2, 2, "素数を探す"],
  ["loops/b.md#ex-10", "flow/loop/while flow/loop/for meta/topic/games", 2, 0, "Guess."],
  ["loops/user.py", "flow/loop/while", 3, 3, "Modern art."],
];
const { index, locate } = indexPrograms(
  ROWS.map(([path, taxa]) =>
    tagged(path, taxa, { importations: path === "loops/user.py" ? ["flow/tool.py"] : [] }),
  ),
);
const ids = ROWS.map((_, id) => id);
const collection: Collection = {
  index: {
    ...index,
    grading: { grades: new Map(), ratings: ROWS.map(([, , at]) => createRating(at, [])) },
  },
  titles: ["Zoo", "Été", "Part 10", "Part 2", "art"],
  taxonTitles: new Map(index.taxa.flatMap(({ name }) => lineage(name)).map((it) => [it, it])),
  order: ids,
  badges: [],
  places: [],
  summaries: ROWS.map((row) => row[4]),
  folders: ROWS.map(([path]) => (path.includes("/") ? path.split("/")[0] : ".")),
  lessons: ROWS.map((row) => row[3]),
};
const selector = createSelector(collection, new Set([0, 2]), "en");
const choicesOf = (query: string) => decodeFilter(`#v=1&${query}`)!.choices;

test.each([
  ["with=flow/loop", [2, 3, 4]],
  ["with=flow/loop/while&with=flow/loop/for", [3]],
  ["with=flow/loop&without=def", [2, 3]],
  ["with=flow/loop&without=flow/loop", [0, 1]],
  ["with=loops", []],
  ["with=.*", []],
  ["without=gone", ids],
  ["level=beginner&level=intermediate", [0, 1, 4]],
  ["level=easy&folder=loops&done=no", [3]],
  ["topic=art", [0]],
  ["topic=art&topic=games", [0, 3]],
  ["folder=.", [0]],
  ["after=2", [0, 2]],
  ["after=99", [0, 1, 2, 4]],
  ["done=yes", [0, 2]],
  ["q=CAFE sta", [0]],
  ["q=art", [0, 2, 4]],
  ["q=探す", [2]],
  ["q=(.*", ids],
])("%s", (query, expected) => {
  expect(selector.select(choicesOf(query))).toEqual(expected);
});

test("sorts by level, and by title as people count and spell", () => {
  expect(selector.select([], "level")).toEqual([0, 2, 3, 1, 4]);
  expect(selector.select([], "title")).toEqual([4, 1, 3, 2, 0]);
});

const choice = fc.constantFrom(
  ...choicesOf(
    "with=flow/loop&with=def&with=gone&level=easy&level=intermediate&folder=.&folder=flow" +
      "&folder=loops&topic=art&topic=games&topic=gone&after=2&done=yes&done=no&q=art",
  ),
  ...choicesOf("without=flow/loop&without=def&without=flow/loop/for&without=loops&after=3"),
);
const choices = fc.array(choice, { maxLength: 4 }).map((all) => all.reduce(withChoice, []));

test("the explorer's pipeline selects the same programs", () => {
  const agree = fc.property(choices, (made) => {
    const text = writeCompactly(toPipeline(collection, selector, made));
    const pipeline = readPipeline("link", text, () => {});
    const { ranking, warnings } = runPipeline(pipeline, { index, locate });
    expect(warnings).toEqual([]);
    expect(ranking.map(({ program }) => program).sort()).toEqual(selector.select(made));
  });
  fc.assert(agree, { ...SEEDED, numRuns: 300 });
});

test("a count is what the choice would give, if it were alone among its alternatives", () => {
  const foretold = fc.property(choices, choice, (made, next) => {
    const isConcept = next.field.startsWith("with");
    const others = made.filter(({ field }) => isConcept || field !== next.field);
    expect(selector.counter(made)(next)).toBe(selector.select(withChoice(others, next)).length);
  });
  fc.assert(foretold, SEEDED);
});

describe("links", () => {
  test("keep any text", () => {
    const text = fc.string({ unit: "grapheme", minLength: 1 }).filter((it) => it.trim() !== "");
    const roundTrip = fc.property(choices, text, (made, value) => {
      const filter = {
        choices: withChoice(made, { field: "q", value }),
        sort: "title",
        batches: 3,
      };
      expect(decodeFilter(encodeFilter(filter))).toEqual(filter);
    });
    fc.assert(roundTrip, SEEDED);
  });

  test("are readable, and empty when nothing is chosen", () => {
    const query = "with=flow/loop/while&without=def/subroutine";
    expect(encodeFilter({ ...NO_FILTER, choices: choicesOf(query) })).toBe(`#v=1&${query}`);
    expect(encodeFilter(NO_FILTER)).toBe("");
  });

  test("ignore what they do not know", () => {
    expect(decodeFilter("#v=1&colour=red&sort=price&more=-3&q=%20")).toEqual(NO_FILTER);
    expect(["#folder-loops", "#v=2&with=flow"].map(decodeFilter)).toEqual([undefined, undefined]);
  });
});
