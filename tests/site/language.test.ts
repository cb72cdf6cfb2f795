import { expect, test } from "vitest";
import { resolveSettings } from "../../cli/site/settings.ts";
import { ENGLISH } from "../../integrations/herbarium/locales/en/index.ts";
import { loadLanguage } from "../../integrations/herbarium/locales/language.ts";
import { LOCALES } from "../../integrations/herbarium/locales/names.ts";
import { createDescriber } from "../../src/taxonomy/describe.ts";
import { workspace } from "../cli/run.ts";

const ENGLISH_LOOP = createDescriber({})("flow/loop");

test("a folder's files are merged, and what they leave out or blank stays in English", () => {
  const { path } = workspace({
    "eo/words.yaml": "strings:\n  common:\n    menu: Menuo\n    next:\n    page: Paĝo {number}\n",
    "eo/deep/taxa.yml": "taxa:\n  flow/loop:\n    title: iteracioj\n    text:\n  flow:\n",
    "eo/._words.yaml": "\0",
  });
  const { tag, strings, translation } = loadLanguage(path("eo"), { common: { page: "P. 1" } });
  expect(tag).toBe("eo");
  expect(strings).toEqual({
    ...ENGLISH,
    common: { ...ENGLISH.common, menu: "Menuo", page: "P. 1" },
  });
  const loop = createDescriber({ translation })("flow/loop");
  expect(loop).toEqual({ ...ENGLISH_LOOP, title: "iteracioj" });
});

test("a variant of a built-in language falls back to that language", () => {
  const { path } = workspace({ "mine.yaml": "lang: fr-CA\ntaxa:\n  flow/loop: {title: tours}" });
  const [own, french] = [loadLanguage(path("mine.yaml")), loadLanguage("fr")];
  expect(own).toMatchObject({ tag: "fr-CA", strings: french.strings });
  expect(own.translation.entries!["flow/loop"]).toEqual({
    title: "tours",
    text: french.translation.entries!["flow/loop"]!.text,
  });
});

test.each(LOCALES)("what `language %s` prints reads back as that language", (code) => {
  const { run, write, path } = workspace();
  write("copy.yaml", run("language", code).stdout.replace(/^lang: .*/, "lang: tlh"));
  const [copy, original] = [loadLanguage(path("copy.yaml")), loadLanguage(code)];
  expect(copy.strings).toEqual(original.strings);
  const taxa = ["flow/loop", "import/standard/math", "call/function/builtin/len", "own/leaf"];
  expect(taxa.map(createDescriber(copy))).toEqual(taxa.map(createDescriber(original)));
});

test("herbarium.yaml names a language from its own folder", () => {
  const { path } = workspace({ "herbarium.yaml": "content: .\nlocale: words/eo.yaml" });
  const { options } = resolveSettings({}, path("herbarium.yaml"));
  expect(options.locale).toBe(path("words/eo.yaml"));
});

test.each([
  ["eo.yaml", "strings:\n  common:\n    mneu: M", /eo.yaml:3: unknown key.*\n.*"menu"\?/],
  [
    "eo.yaml",
    "strings:\n  common:\n    lines: linioj",
    /eo.yaml:3: .* keys and values\n.*"other:"/,
  ],
  ["eo.yaml", "strings:\n  common:\n    page: P {nombro}", /:3: .* \{nombro\}\n.*\{number\}/],
  ["eo.yaml", "strings:\n  common:\n    page: {number}", /:3: .* is not a text\n.*quotes/],
  ["eo.yaml", "taxa:\n  flow/lop: {title: x}", /:2: .* not a built-in taxon\n.*"flow\/loop"/],
  ["eo.yaml", "\nlang: Esperanto please", /eo.yaml:2: invalid "lang"/],
  ["words.yaml", "strings: {}", /words.yaml: its language is not named/],
  ["eo/notes.txt", "", /eo: this folder holds no YAML file/],
])("%s with %j is refused", (name, text, message) => {
  const { path } = workspace({ [name]: text });
  expect(() => loadLanguage(path(name.split("/")[0]!))).toThrow(message);
});

test("a missing file is named", () => {
  expect(() => loadLanguage("./nowhere.yaml")).toThrow(/nowhere.yaml: no such file/);
});
