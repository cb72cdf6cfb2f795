import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readLanguageFile } from "../../integrations/herbarium/locales/language-file.ts";
import { parseOptions } from "../../integrations/herbarium/options.ts";
import { decodeExam, decodeTarget } from "../../integrations/herbarium/site/links/course-state.ts";
import { decodeFragment } from "../../integrations/herbarium/site/links/explorer-state.ts";
import { decodeFilter } from "../../integrations/herbarium/site/links/filter-state.ts";
import { readProgress } from "../../integrations/herbarium/ui/progress/format.ts";
import { loadInstalledSql } from "../../src/catalogue/wasm.ts";
import { restoreIndex } from "../../src/pipeline/stored-index.ts";
import { ENTRIES } from "../../src/taxonomy/default/descriptions.generated.ts";
import { readTree } from "../browser/support/project.ts";
import { workspace } from "../cli/run.ts";
import { fixture, readFixture, released, releasedCourse, RELEASES } from "./fixtures.ts";

const course = () => workspace(Object.fromEntries(readTree(releasedCourse())));
const COLLECT = ["collect", "--no_timestamp", "--features", "features.md", "exercises", "-o"];

describe.each(RELEASES)("what release %s offered is still there", (release) => {
  const { exports, flags, options, defaults } = released("interface.json", release);

  test.each(Object.keys(flags))("the flags of %s", async (name) => {
    const { [name]: command } = await import(`../../cli/${name}.ts`);
    const offered = command.options.flatMap(({ short, long }) => [short, long]);
    expect(offered).toEqual(expect.arrayContaining(flags[name].split(" ").filter(Boolean)));
    expect(workspace().run("help", name).status).toBe(0);
  });

  test("the exports", () => {
    const manifest = JSON.parse(readFileSync("package.json", "utf8"));
    expect(Object.keys(manifest.exports)).toEqual(expect.arrayContaining(exports));
  });

  test("the options and their defaults", () => {
    expect(parseOptions(options)).toMatchObject(options);
    expect(parseOptions({})).toMatchObject(defaults);
  });

  test("the keys of the interface's text, with their placeholders", () => {
    const strings = released("strings.json", release);
    expect(parseOptions({ strings }).strings).toEqual(strings);
    const { path } = workspace({ "en.yaml": JSON.stringify({ strings }) });
    expect(readLanguageFile(path("en.yaml")).strings).toEqual(strings);
  });

  test("the names of the default taxa", () => {
    expect(released("taxa.txt", release).filter((taxon) => !ENTRIES.has(taxon))).toEqual([]);
  });
});

describe.each(RELEASES)("what a browser kept from release %s still opens", (release) => {
  test("links", () => {
    const { explorer, addition, exam, path, filters = [] } = released("links.json", release);
    expect(decodeFragment(explorer.fragment)).toMatchObject({ state: explorer.state });
    expect(decodeFragment(addition.fragment)).toEqual({ kind: "add", commands: addition.commands });
    expect(decodeExam(exam.fragment)).toMatchObject(exam.state);
    expect(decodeTarget(path.fragment)).toBe(path.target);
    for (const { fragment, state } of filters) expect(decodeFilter(fragment)).toMatchObject(state);
  });

  test("progress, with its drafts", () => {
    const { after, done, drafts } = released("progress.json", release);
    const progress = readProgress(readFixture(`release-${release}/stored/progress.json`));
    expect(progress).toMatchObject({ after, done, ...(drafts && { drafts }) });
  });
});

describe("what version 0.1.0 stored still opens", () => {
  test("a database and a pipeline", () => {
    const database = fixture("release-0.1/stored/db.json");
    const pipeline = "exercises/pipelines/deciding.py";
    const { stdout } = course().run("recommend", database, "-p", pipeline, "--json");
    expect(JSON.parse(stdout)).toMatchObject(released("recommendations.json"));
  });

  test("settings, a taxonomy, features and a syllabus", () => {
    const { ok, features, syllabus } = released("check.json");
    const { lessons, assigned, untaught } = syllabus;
    expect(JSON.parse(course().run("check", "--json").stdout)).toMatchObject({
      ok,
      features,
      syllabus: { lessons, assigned, untaught },
      errors: [],
      warnings: [],
    });
  });

  test("the index", () => {
    const { programs, taxa } = restoreIndex(released("programs.json"));
    const loops = taxa.find(({ name }) => name === "flow/loop/for")!.programs;
    expect(loops.map((id) => programs[id].path)).toEqual(["loops/rows.py", "loops/seeds.ipynb"]);
  });
});

describe("`collect` writes all that version 0.1.0 wrote", () => {
  test("in JSON", () => {
    const { run, read } = course();
    run(...COLLECT, "db.json");
    const [now, then] = [JSON.parse(read("db.json")), released("db.json")];
    expect(Object.keys(now.programs)).toEqual(Object.keys(then.programs));
    expect(now).toMatchObject(JSON.parse(JSON.stringify(then, withoutVariety)));
  });

  test("in SQLite", async () => {
    const { run, path } = course();
    run(...COLLECT, "db.sqlite");
    const { Database } = await loadInstalledSql();
    const [now, then] = [path("db.sqlite"), fixture("release-0.1/stored/db.sqlite")].map(
      (file) => new Database(readFileSync(file)),
    );
    for (const table of ["program", "taxon", "label WHERE label_prefix != 'variety'"]) {
      const [[found], [expected]] = [now, then].map((it) => it.exec(`SELECT * FROM ${table}`));
      expect(found.columns).toEqual(expected.columns);
      expect(found.values).toEqual(expect.arrayContaining(expected.values));
    }
  });
});

/** That label counts the others, which grow in number. */
function withoutVariety(key: string, value: unknown) {
  return key.startsWith("variety:") ? undefined : value;
}
