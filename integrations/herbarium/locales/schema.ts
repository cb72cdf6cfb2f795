import { z } from "zod";
import { ENGLISH, type Strings } from "./en/index.ts";
import type { Messages } from "./format.ts";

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
  Object.fromEntries(Object.entries(ENGLISH).map(([name, area]) => [name, areaSchema(area)])),
);

function areaSchema(english: Messages): z.ZodType {
  const shape = Object.entries(english).map(
    ([key, message]) => [key, typeof message === "string" ? z.string() : plural] as const,
  );
  return z.strictObject(Object.fromEntries(shape)).partial().optional();
}
