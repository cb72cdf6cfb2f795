import type { AstroConfig } from "astro";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { HerbariumError } from "../../../src/model/problem.ts";

/** What the Astro site has of its own, which the catalogue must leave alone. */
export interface Host {
  readonly hasStarlight: boolean;
  readonly hasNotFound: boolean;
  readonly hasSitemap: boolean;
  /** Whether it has a page at a route such as `"exercises"`, or `""` for its root. */
  hasPage(route: string): boolean;
}

const PAGE_EXTENSIONS = ["astro", "md", "mdx", "html"];

export function inspectHost({ integrations, srcDir, publicDir }: AstroConfig): Host {
  const count = (name: string): number => integrations.filter((it) => it.name === name).length;
  if (count("astro-herbarium") > 1) {
    throw new HerbariumError({
      message: "herbarium() is listed twice among the integrations",
      hint: "A site has one catalogue: put both collections in subfolders of one content folder.",
    });
  }

  function hasPage(route: string): boolean {
    const stems = route ? [route, `${route}/index`] : ["index"];
    const candidates = stems.flatMap((stem) => [
      new URL(`${stem}.html`, publicDir),
      ...PAGE_EXTENSIONS.map((extension) => new URL(`pages/${stem}.${extension}`, srcDir)),
    ]);
    return candidates.some((url) => existsSync(fileURLToPath(url)));
  }

  // Starlight adds a 404 page and a sitemap.
  const hasStarlight = count("@astrojs/starlight") > 0;
  return {
    hasPage,
    hasStarlight,
    hasNotFound: hasStarlight || hasPage("404"),
    hasSitemap: hasStarlight || count("@astrojs/sitemap") > 0,
  };
}
