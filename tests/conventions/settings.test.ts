import fc from "fast-check";
import { expect, test } from "vitest";
import { COMPUTED, fieldsOf } from "../../src/sources/formats/fields.ts";
import { fieldsOfPython } from "../../src/sources/formats/script/assignments.ts";
import { definitionsOf, maskCode } from "../../src/sources/formats/script/structure.ts";
import { fieldsOfYaml } from "../../src/sources/formats/yaml-fields.ts";

const RUNS = { seed: 1, numRuns: 200 };
const signs = fc.constantFrom(..."ab#'\"\\()[]{}=:, \n@", '"""', "def f", "class C");
const noise = fc.array(signs, { maxLength: 40 }).map((it) => it.join(""));

test("a mask keeps the length of any text, and any text has an outline", () => {
  fc.assert(
    fc.property(noise, (code) => {
      expect(maskCode(code)).toHaveLength(code.length);
      for (const { range, name } of definitionsOf(code))
        expect(code.slice(...range)).toContain(name);
    }),
    RUNS,
  );
});

test("a list of strings reads alike in Python and in YAML, whatever they hold", () => {
  fc.assert(
    fc.property(fc.array(noise), (items) => {
      const list = JSON.stringify(items, undefined, 1);
      expect(fieldsOfPython(`c.key = ${list}  # "no"\n`)).toEqual({ "c.key": items });
      expect(fieldsOfYaml(`{"c": {"key": ${list}}}`)).toEqual(fieldsOf({ c: { key: items } }));
    }),
    RUNS,
  );
});

test.each([
  ["a = 'x'\nb: list = [\n  r'y',\n]\nb += ['z']\nb.append(a)\n", { a: ["x"], b: ["y", "z", "x"] }],
  ["if x:\n    on = True\n# off = 1", { on: ["True"] }],
  ["a = 'x' + tail", { a: ["x", COMPUTED] }],
])("the settings %j are read without being run", (code, fields) => {
  expect(fieldsOfPython(code)).toEqual(fields);
});

test("a slip in YAML costs only its own entry", () => {
  expect(fieldsOfYaml("a: *nothing\nb:\n\tc:\u00a0no\nb: [\nd: 1")).toMatchObject({
    "b.c": ["no"],
    d: ["1"],
  });
});
