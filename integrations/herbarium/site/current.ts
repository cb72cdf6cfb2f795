import type { Site } from "./types.ts";

/**
 * Vite gives routes their own copy of every module, so the integration hands the site over on
 * `globalThis`. A virtual module would have the whole catalogue serialised, parsed and bundled.
 */
const shared: typeof globalThis & { astroHerbariumSite?: () => Promise<Site> } = globalThis;

export function provideSite(provider: () => Promise<Site>): void {
  shared.astroHerbariumSite = provider;
}

export function getSite(): Promise<Site> {
  if (shared.astroHerbariumSite) return shared.astroHerbariumSite();
  throw new Error(
    "The catalogue exists only while the site is built. Add herbarium() to the integrations, " +
      "and `export const prerender = true` to a page that is rendered on demand.",
  );
}
