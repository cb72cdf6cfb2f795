import type { AstroConfig } from "astro";
import { builtInFor } from "../locales/language.ts";

/** The built-in language of the site's `i18n.defaultLocale`, if there is one. */
export function localeOfHost({ i18n }: Pick<AstroConfig, "i18n">): string | undefined {
  if (!i18n) return undefined;
  const { defaultLocale, locales } = i18n;
  // It may be a path, such as "french", that stands for some codes.
  const codes = locales.flatMap((it) =>
    typeof it !== "string" && it.path === defaultLocale ? it.codes : [],
  );
  return [...codes, defaultLocale].map((it) => builtInFor(it.replaceAll("_", "-"))).find(Boolean);
}
