import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { localeOfHost } from "../../integrations/herbarium/hooks/default-locale.ts";
import { parseOptions } from "../../integrations/herbarium/options.ts";
import { createFormatter, type Message } from "../../integrations/herbarium/locales/format.ts";
import { ENGLISH } from "../../integrations/herbarium/locales/en/index.ts";
import { loadLanguage } from "../../integrations/herbarium/locales/language.ts";

test("no option is needed", () => {
  expect(parseOptions({})).toMatchObject({ content: "content", publish: { never: [] } });
});

test.each([
  [undefined, undefined],
  [{ defaultLocale: "fr", locales: ["en", "fr"] }, "fr"],
  [{ defaultLocale: "fr_BE", locales: ["fr_BE"] }, "fr"],
  [{ defaultLocale: "french", locales: ["en", { path: "french", codes: ["fr-CA"] }] }, "fr"],
  [{ defaultLocale: "fry", locales: ["fry", "fr"] }, undefined],
])("under Astro's i18n %j, the built-in language is %s", (i18n, locale) => {
  expect(localeOfHost({ i18n })).toBe(locale);
});

test("a prefix may be written with slashes around it", () => {
  expect(parseOptions({ prefix: "/cs101/exercises/" }).prefix).toBe("cs101/exercises");
});

test.each([
  [{ contents: "x" }, 'unknown option "contents"\n  Did you mean "content"?'],
  [{ publish: { nevr: [] } }, 'unknown option "publish.nevr"\n  Did you mean "never"?'],
  [{ strings: { program: { dowload: "" } } }, 'Did you mean "download"?'],
  [{ strings: { common: { lines: "lines" } } }, 'invalid option "strings.common.lines"'],
  [{ publish: { never: "exams" } }, 'invalid option "publish.never": expected array'],
  [{ prefix: "../up" }, 'invalid option "prefix"'],
  [{ prefix: "[slug]" }, 'invalid option "prefix"'],
  [{ locale: "elvish" }, /invalid option "locale": expected .*en, .*fr, .*or the path of your own/],
  [{ lang: "not a tag" }, 'invalid option "lang"'],
  ["content", "invalid options: expected object"],
])("%j is refused", (options, message) => {
  expect(() => parseOptions(options)).toThrow(message);
});

test("plurals and numbers follow the language", () => {
  const [en, fr] = [ENGLISH.common, loadLanguage("fr").strings.common];
  expect(createFormatter("en")(en.programs, { count: 0 })).toBe("0 programs");
  expect(createFormatter("en")(en.programs, { count: 1200 })).toBe("1,200 programs");
  expect(createFormatter("fr")(fr.programs, { count: 0 })).toBe("0 programme");
});

test("a value is not searched for placeholders", () => {
  expect(createFormatter("en")("{a} {b}", { a: "{b} $&", b: "x" })).toBe("{b} $& x");
});

test("French has the placeholders that English has", () => {
  const placeholders = (messages: Record<string, Message>) =>
    Object.entries(messages).map(([key, message]) => {
      const text = typeof message === "string" ? message : message.other;
      return [key, new Set(text.match(/\{\w+\}/g))] as const;
    });
  const folder = "integrations/herbarium/locales/fr/interface";
  const files = readdirSync(folder).map((it) => parse(readFileSync(`${folder}/${it}`, "utf8")));
  for (const [area, en] of Object.entries(ENGLISH)) {
    const fr = Object.assign({}, ...files.map(({ strings }) => strings[area]));
    expect(new Map(placeholders(fr))).toEqual(new Map(placeholders(en)));
  }
});
