import { z } from "zod";
import type { Messages } from "./define.ts";
import { AREAS, type Strings } from "./index.ts";

export type Replacements = { readonly [Name in keyof Strings]?: Partial<Strings[Name]> };

const form = z.string().optional();
const plural = z.strictObject({
  zero: form,
  one: form,
  two: form,
  few: form,
  many: form,
  other: z.string(),
});

/** Accepts the keys that English has, so that a typo is an error and not a silent no-op. */
export const replacementsSchema: z.ZodType<Replacements, Replacements> = z.strictObject(
  mapValues(AREAS, ({ en }) => areaSchema(en).optional()),
);

function areaSchema(english: Messages): z.ZodType {
  const shape = mapValues(english, (message) =>
    typeof message === "string" ? z.string() : plural,
  );
  return z.strictObject(shape).partial();
}

/** The text of a locale, with the user's replacements. */
export function resolveStrings(
  locale: "en" | "fr",
  replacements: Readonly<Record<string, object | undefined>>,
): Record<string, object> {
  return mapValues(AREAS, (area, name) => ({ ...area[locale], ...replacements[name] }));
}

function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> {
  const entries = Object.entries(record);
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value, key)]));
}
