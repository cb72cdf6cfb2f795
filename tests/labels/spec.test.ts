import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkExamples } from "../../src/labels/check-examples.ts";
import { DERIVATIONS } from "../../src/labels/derivations/index.ts";
import { MATCHERS } from "../../src/labels/matchers/index.ts";
import { readFeatures } from "../../src/labels/read-features.ts";
import { REFINEMENTS } from "../../src/labels/refinements/index.ts";
import { labeller } from "./labelling.ts";

const sections = readdirSync("src/labels/spec")
  .filter((name) => name.endsWith(".md"))
  .flatMap((name) => readFeatures(name, readFileSync(`src/labels/spec/${name}`, "utf8")));

describe("the example of each feature gives its matches", () => {
  for (const section of sections) {
    test(section.prefixes.join("|"), () => {
      expect(section.description).not.toBe("");
      expect(section.matches?.size).toBeGreaterThan(0);
      expect(checkExamples([section], labeller)).toEqual([]);
    });
  }
});

test("every matcher and derivation has a section", () => {
  const documented = sections.flatMap(({ prefixes }) => prefixes);
  expect(
    [...MATCHERS.keys(), ...DERIVATIONS.keys(), ...REFINEMENTS.keys()].filter(
      (prefix) => !documented.includes(prefix),
    ),
  ).toEqual([]);
});

test("no prefix has two sections", () => {
  const prefixes = sections.flatMap((section) => section.prefixes);
  expect(prefixes.filter((prefix, i) => prefixes.indexOf(prefix) !== i)).toEqual([]);
});

// SQLite takes an unknown "name" for a string, and an unknown subtable is only empty.
test("queries use no double quotes, and read only subtables that a feature fills", () => {
  const tables = new Set(sections.flatMap(({ prefixes }) => prefixes.map((name) => `t_${name}`)));
  for (const { query } of sections) {
    const code = query?.query.replace(/--.*/g, "") ?? "";
    expect(code).not.toContain('"');
    expect(code.match(/\bt_\w+/g)?.filter((table) => !tables.has(table)) ?? []).toEqual([]);
  }
});
