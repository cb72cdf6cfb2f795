import fc from "fast-check";
import { expect, test } from "vitest";
import { spanTest } from "../../src/pipeline/compare-spans.ts";
import { indexPrograms } from "../../src/pipeline/index-programs.ts";
import { ALLEN_KEYS, parseRelation } from "../../src/pipeline/relation.ts";
import { restoreIndex, storeIndex } from "../../src/pipeline/stored-index.ts";
import { program, run } from "./collection.ts";

const holds = (taxa, ...chain) =>
  run([program("p.py", taxa)], [{ operation: "include", data: [chain] }]).paths.length === 1;

test("a chain binds the same occurrence in both of its relations", () => {
  const chain = ["loop", "contains", "if", "finished by", "return"];
  expect(holds({ loop: "1-4", if: "2-3", return: "3" }, ...chain)).toBe(true);
  expect(holds({ loop: "1-4", if: "2-3 6-7", return: "7" }, ...chain)).toBe(false);
});

test("a negation covers the rest of the chain", () => {
  const taxa = { loop: "1-4", if: "2-3 6-7", return: "7" };
  expect(holds(taxa, "loop", "not contains", "if", "contains", "return")).toBe(true);
  expect(holds(taxa, "loop", "not contains", "if", "not contains", "return")).toBe(false);
  expect(holds(taxa, "loop", "contains", "if", "not contains", "return")).toBe(true);
});

test("a negated triple needs a subject, but no object", () => {
  expect(holds({ def: "1-3" }, "def", "not contains", "var")).toBe(true);
  expect(holds({ var: "1" }, "def", "not contains", "var")).toBe(false);
  expect(holds({ def: "1-3 5-6", var: "2" }, "def", "not contains", "var")).toBe(true);
  expect(holds({ def: "1-3", var: "2" }, "def", "not contains", "var")).toBe(false);
});

test("an occurrence is not compared with itself, but is with its twin", () => {
  expect(holds({ loop: "1-3" }, "loop", "contains", "loop")).toBe(false);
  expect(holds({ loop: "1-3" }, "loop", "not contains", "loop")).toBe(true);
  expect(holds({ loop: "2 2" }, "loop", "equals", "loop")).toBe(true);
});

test("a chain with 40^200 combinations, none of which holds, is decided", () => {
  const chain = Array(200).fill(["a", "equals"]).flat();
  const taxa = { a: Array(40).fill("1").join(" "), b: "2" };
  expect(holds(taxa, ...chain, "b")).toBe(false);
  expect(holds(taxa, ...chain, "a")).toBe(true);
});

/** Tries every binding, from the first term on. */
function bruteForce({ taxa }, chain) {
  const all = [...taxa].flatMap(([name, spans]) =>
    spans.map(([start, end]) => ({ name, start, end })),
  );
  const matching = (term) => all.filter(({ name }) => `${name}/`.startsWith(`${term}/`));
  function satisfies(x, [term, relation, ...rest]) {
    if (relation === undefined) return true;
    const { key, negated } = parseRelation(relation);
    const isLinked = (subject) =>
      matching(rest[0]).some(
        (y) => y !== subject && spanTest(key)(subject, y) && satisfies(y, rest),
      );
    if (!negated) return isLinked(x);
    return !matching(term).some((z) => z.start === x.start && z.end === x.end && isLinked(z));
  }
  return matching(chain[0]).some((x) => satisfies(x, chain));
}

const span = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(3)).map(([a, n]) => `${a}-${a + n}`);
const spans = fc.array(span, { minLength: 1, maxLength: 3 }).map((list) => list.sort().join(" "));
const collections = fc
  .array(fc.record({ "a/x": spans, "a/y": spans, b: spans, c: spans }, { requiredKeys: [] }), {
    minLength: 3,
  })
  .map((list) => list.map((taxa, rank) => program(`p${rank}.py`, taxa)));
const term = fc.constantFrom("a", "a/x", "b", "c", "meta");
const relation = fc
  .tuple(fc.constantFrom("", "", "not "), fc.constantFrom(...Object.keys(ALLEN_KEYS), "x<y"))
  .map((words) => words.join(""));
const chains = fc
  .tuple(term, fc.array(fc.tuple(relation, term), { minLength: 1, maxLength: 4 }))
  .map((parts) => parts.flat(2));

test("chains agree with a brute-force evaluator", () => {
  const property = fc.property(collections, chains, (programs, chain) => {
    const expected = programs.filter((each) => bruteForce(each, chain)).map(({ path }) => path);
    const { paths } = run(programs, [{ operation: "include", data: [chain] }]);
    expect(paths).toEqual(expected.sort());
  });
  fc.assert(property, { seed: 5, numRuns: 1500 });
});

test("an index survives being stored as JSON", () => {
  const throughJson = (value) => JSON.parse(JSON.stringify(value));
  const property = fc.property(collections, (programs) => {
    const importer = program("z.py", { b: "2" }, { importations: ["p0.py"] });
    const { index } = indexPrograms([...programs, importer]);
    expect(restoreIndex(throughJson(storeIndex(index)))).toEqual(index);
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});
