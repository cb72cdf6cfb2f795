import { describe, expect, test } from "vitest";
import { resolveSettings } from "../../../cli/site/settings.ts";
import { readAddress } from "../../../cli/site/address.ts";
import { workspace, type Files } from "../run.ts";

function settings(yaml, flags = {}) {
  const { path } = workspace({ "herbarium.yaml": yaml, "week/one/a.py": "" });
  return { path, ...resolveSettings({ content: path("week/one"), ...flags }, undefined) };
}

test("the file above the programs is found, and its paths start from its folder", () => {
  const { path, out, options } = settings("out: site\nfeatures: [f.md]\npipelines: {A: a.py}\n");
  expect(out).toBe(path("site"));
  expect(options).toMatchObject({ features: [path("f.md")], pipelines: { A: path("a.py") } });
});

test("flags prevail, but publish nothing that the file holds back", () => {
  const { options } = settings("title: File\nlocale: fr\npublish: {never: [exams]}\n", {
    title: "Flag",
    locale: undefined,
    publish: { never: ["drafts"] },
  });
  expect(options).toMatchObject({ title: "Flag", locale: "fr" });
  expect(options.publish.never).toEqual(["exams", "drafts"]);
});

test("a setting left blank is not set, and YAML's anchors work", () => {
  const { options } = settings("locale:\ntitle: &name Python\ndescription: *name\n");
  expect(options).not.toHaveProperty("locale");
  expect(options.description).toBe("Python");
});

test.each([
  ["title: A\ntitel: B\n", /yaml:2: unknown option "titel"\n {2}Did you mean "title"/],
  ["bsae: /a/\n", /yaml:1: unknown option "bsae"\n {2}Did you mean "base"/],
  ["\npublish:\n  nevr: [a]\n", /yaml:2: unknown option "publish.nevr"/],
  ["publish:\nnever: [a]\n", /yaml:2: unknown option "never"/],
  ["locale: elvish\n", /yaml:1: invalid option "locale"/],
  ["out: [a]\n", /yaml:1: invalid option "out"/],
  ["title: A: B\n", /yaml:1: invalid YAML/],
  ["title: *Python*\n", /yaml:1: invalid YAML/],
  ["- a\n", /yaml:1: this is not a list of settings/],
  ["allowShell: true\n", /--allow-shell/],
  ["public: .\n", /the public folder holds the programs/],
])("%j is refused", (yaml, message) => {
  expect(() => settings(yaml)).toThrow(message);
});

test.each([
  [undefined, undefined, undefined, "/"],
  [undefined, "course", undefined, "/course/"],
  ["https://ada.example/~a/b", undefined, "https://ada.example", "/~a/b/"],
  ["https://ada.example/course/", "/course", "https://ada.example", "/course/"],
  ["https://ada.example/course/", "", "https://ada.example", "/"],
])("the site %s with the base %s", (givenSite, givenBase, site, base) => {
  expect(readAddress(givenSite, givenBase)).toEqual({ site, base });
});

test.each([
  ["ada.github.io", undefined, "not a web address"],
  [undefined, "https://ada.example/a", "not a plain path"],
  [undefined, "./", "not a plain path"],
  [undefined, "C:/Program Files/Git/course", "not a plain path"],
])("the site %s with the base %s is refused", (site, base, message) => {
  expect(() => readAddress(site, base)).toThrow(message);
});

describe("settings under another name", () => {
  const SECRET = "publish:\n  never: [exams]\n";
  const among = (files: Files, named?: string) => {
    const { path } = workspace({ "week/one/a.py": "", ...files });
    return resolveSettings({ content: path("week") }, named && path(named));
  };

  test.each(["herbarium.yml", "Herbarium.YAML", ".herbarium.yaml", "week/herbarium.yaml.txt"])(
    "%s is read",
    (name) => expect(among({ [name]: SECRET }).options.publish?.never).toEqual(["exams"]),
  );

  test.each([
    ["herbarum.yaml", "title: Algebra\n"],
    ["hebrarium.yml", `${SECRET}oops: [\n`],
    ["herbarium.yam", SECRET],
    ["herbarium (1).yaml", SECRET],
    [".herbariumrc", SECRET],
    ["herbarium.json", '{"publish": {"never": ["exams"]}}'],
    ["herbarium.toml", '[publish]\nstatement = ["exams"]\n'],
    ["herbarium.config.mjs", 'export default { publish: { never: ["exams"] } };'],
  ])("%s is refused", (name, text) => {
    expect(() => among({ [name]: text })).toThrow(`${name}: these look like settings`);
  });

  test("files that only have such a name are no settings", () => {
    const files = {
      "herbarium.json": '{"programs": {}}',
      "herbarium/notes.txt": SECRET,
      "week/terrarium.yaml": "title: Frogs\nlegs: 4\n",
      "week/herbarium.py": "never = 1\n",
    };
    expect(among(files).file).toBeUndefined();
  });

  test("two in one folder are refused", () => {
    expect(() => among({ "herbarium.yaml": "", "herbarium.yml": "" })).toThrow("Merge the two");
  });

  test.each([
    ["herbarium.yaml", "herbarium.json"],
    ["week/herbarium.yaml", "herbarium.yaml"],
    ["herbarium.yaml", "week/one/.herbarium.yml"],
  ])("while %s is followed, what %s holds back stops the run", (followed, other) => {
    expect(() => among({ [followed]: "", [other]: SECRET })).toThrow("not the ones followed");
    expect(among({ [followed]: "", [other]: `# ${SECRET.replace("\n", "")}` }).file).toBeDefined();
  });

  test("a named file is chosen over its neighbours, but not over one among the programs", () => {
    const files = { "herbarium.yaml": SECRET, "herbarium.fr.yaml": "locale: fr\n" };
    expect(among(files, "herbarium.fr.yaml").options.locale).toBe("fr");
    const nested = { ...files, "week/one/herbarium.yaml": SECRET };
    expect(() => among(nested, "herbarium.fr.yaml")).toThrow("not the ones followed");
  });
});
