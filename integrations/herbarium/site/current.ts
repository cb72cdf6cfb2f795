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
    "The catalogue exists only while Node builds the site. Check that herbarium() is among the " +
      "integrations, that this page has `export const prerender = true` if the site renders on " +
      'demand, and that the adapter prerenders in Node (`prerenderEnvironment: "node"`).',
  );
}
