import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readFeatures } from "../../src/labels/read-features.ts";
import { loadLanguage } from "../../integrations/herbarium/locales/language.ts";
import { LOCALES } from "../../integrations/herbarium/locales/names.ts";
import { builtInDescription } from "../../src/taxonomy/built-in-description.ts";
import { ENTRIES, TERMS } from "../../src/taxonomy/default/descriptions.generated.ts";
import { DEFAULT_TABLE } from "../../src/taxonomy/default/table.generated.ts";
import { createDescriber } from "../../src/taxonomy/describe.ts";
import { taxonNames } from "../../src/taxonomy/names.ts";
import { readDescriptions } from "../../src/taxonomy/read-descriptions.ts";
import { readRows } from "../../src/taxonomy/rows.ts";
import { lineage } from "../../src/taxonomy/tree.ts";
import { features, taxaOf } from "./tagging.ts";

const rows = readRows("default", DEFAULT_TABLE);

const examples = [
  ...[...ENTRIES.values(), ...TERMS.values()].map(({ example }) => example),
  ...readdirSync("src/labels/spec")
    .filter((name) => name.endsWith(".md"))
    .flatMap((name) => readFeatures(name, readFileSync(`src/labels/spec/${name}`, "utf8")))
    .map(({ example }) => example?.source),
].filter((source) => source !== undefined && !source.includes("{words}"));

const described = [...ENTRIES.keys()].filter((taxon) => !taxon.includes("{"));
const taxa = new Set(
  [...described, ...taxonNames(rows).taxa, ...examples.flatMap(taxaOf)].flatMap(lineage),
);

describe("the default taxonomy", () => {
  test.each(LOCALES)("describes every taxon in %s", (locale) => {
    const { translation } = loadLanguage(locale);
    const undescribed = [...taxa].filter((taxon) => {
      const description = builtInDescription(taxon, translation);
      return !description?.text || !description.title || /\{[a-z_]{4,}\}/.test(description.title);
    });
    expect(undescribed).toEqual([]);
    expect(taxa.size).toBeGreaterThan(1000);
  });

  test("is translated whole in French", () => {
    const { entries = {} } = loadLanguage("fr").translation;
    const whole = Object.keys(entries).filter((it) => entries[it]?.title && entries[it].text);
    expect(new Set(whole)).toEqual(new Set(ENTRIES.keys()));
  });

  test("gives every taxon an example that features it", () => {
    // Only a collection can tell that an import is personal. Counts are endless in number.
    const wanting = [...taxa].filter((taxon) => {
      const example = builtInDescription(taxon)?.example;
      if (taxon === "import/personal" || (!example && /\/\d+$/.test(taxon))) return false;
      return !example || !features(taxaOf(example), taxon);
    });
    expect(wanting).toEqual([]);
  });
});

describe("a teacher's descriptions", () => {
  const own = readDescriptions(
    "descriptions.yaml",
    "flow/loop: Again and again.\nrobot/move:\n  title: moves\n  example: forward(1)\n",
  );
  const describeTaxon = createDescriber({ own });

  test("prevail field by field", () => {
    const builtIn = builtInDescription("flow/loop");
    expect(describeTaxon("flow/loop")).toEqual({ ...builtIn, text: "Again and again." });
    expect(describeTaxon("robot/move")).toMatchObject({ title: "moves", example: "forward(1)" });
  });

  test("leave no taxon without words", () => {
    expect(describeTaxon("robot/move/turn_left")).toMatchObject({
      title: "turn left",
      text: "A particular case of “moves”.",
    });
  });

  test.each([
    [
      "a: fine\nb:\n  titel: x\n",
      'descriptions.yaml:3: unknown field "titel"\n  Did you mean "title"?',
    ],
    ["a: fine\nb: one: two\n", "descriptions.yaml:2: invalid YAML"],
    ["a: fine\nb:\n", 'descriptions.yaml:2: "b" has neither title nor text'],
    ["- a\n", "descriptions.yaml:1: the descriptions are not listed by taxon"],
  ])("are refused with a line: %j", (text, message) => {
    expect(() => readDescriptions("descriptions.yaml", text)).toThrow(message);
  });
});
