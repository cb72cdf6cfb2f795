import { expect, test } from "vitest";
import { resolveSettings } from "../../../cli/site/settings.ts";
import { readAddress } from "../../../cli/site/address.ts";
import { workspace } from "../run.ts";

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
  ["locale: de\n", /yaml:1: invalid option "locale"/],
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
