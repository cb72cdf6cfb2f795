import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readLanguageFile } from "../../integrations/herbarium/locales/language-file.ts";
import { formerPaths } from "../../integrations/herbarium/ui/progress/former-paths.ts";
import { openCatalogue } from "../../src/catalogue/live.ts";
import { restoreIndex, storeIndex } from "../../src/pipeline/stored-index.ts";
import { readTree } from "../browser/support/project.ts";
import { workspace } from "../cli/run.ts";
import { lostFields } from "./fields.ts";
import { released, releasedCourse } from "./fixtures.ts";

const RELEASE = "a140687";
const course = () => workspace(Object.fromEntries(readTree(releasedCourse(RELEASE))));
const stored = (name: string) => released(name, RELEASE);
const json = (command: string) => JSON.parse(course().run(...command.split(" "), "--json").stdout);

describe(`the course of release ${RELEASE}`, () => {
  test.each(["auto", "files"] as const)("keeps its paths under layout %s", async (layout) => {
    const { path, read } = course();
    const { roles } = parse(read("herbarium.yaml"));
    const options = { directory: path("exercises"), cache: false, layout, roles } as const;
    const { programs } = await openCatalogue(options).refresh();
    const known = new Set(programs.flatMap((it) => [it.path, ...formerPaths(it)]));
    const { paths, aliases = [] } = stored("paths.json")[layout];
    expect([...paths, ...aliases].filter((it) => !known.has(it))).toEqual([]);
  });

  test.each(Object.entries(stored("fields.json")))(
    "keeps the fields of `%s`",
    (command, fields) => {
      expect(lostFields(fields, json(command))).toEqual([]);
    },
  );

  test("keeps its rules", () => {
    const { rules } = stored("verdicts.json");
    expect(json("check")).toMatchObject({ rules, errors: [], warnings: [] });
  });

  test("has its submissions judged alike", () => {
    const { command, verdict } = stored("verdicts.json").review;
    expect(json(command)).toMatchObject(verdict);
  });

  test("keeps the weights and levels that it states", () => {
    const step = (program: string) => json("plan").steps.find((it) => it.program === program);
    expect(step("solutions/ladder/ladder.py").level).toBe("easy");
    expect(["beginner", "easy"]).toContain(step("notebooks/bees.ipynb#exercise-2-honey").level);
    // As a construct, `while` would be untaught.
    const { newNames } = json("check").syllabus;
    expect(newNames.flatMap((it) => it.concepts.map(({ taxon }) => taxon))).toContain(
      "flow/loop/while",
    );
  });

  test("keeps its language file", () => {
    const { path, read } = course();
    expect(readLanguageFile(path("de.yaml"))).toMatchObject(parse(read("de.yaml")));
  });

  test("has an index that still opens, with its aliases, weights and levels", () => {
    const index = stored("programs.json");
    const { paths, aliases, taxa, postings, weights, levels, keyConcepts } = index;
    const columns = { paths, aliases, taxa, postings, weights, levels, keyConcepts };
    expect(storeIndex(restoreIndex(index))).toMatchObject(columns);
  });
});
