import { expect, type Page } from "@playwright/test";
import type { ServedSite } from "./fixtures.ts";
import { readTree } from "./project.ts";

/** The HTML of each page of the catalogue, by URL. A redirect is none. */
export function pagesOf({ dist, origin, base, urls }: ServedSite): Map<string, string> {
  const pages = [...readTree(dist, ".html")]
    .filter(([, html]) => !html.includes('http-equiv="refresh"'))
    .map(
      ([path, html]) => [origin + base + path.replace(/(^|\/)index\.html$/, "$1"), html] as const,
    );
  return new Map(
    pages.filter(([url]) => url.startsWith(urls.page("")) || url.endsWith("404.html")),
  );
}

/** A few pages that between them show every section, class and element of a site. */
export function kindsOfPages(site: ServedSite): string[] {
  const pages = Array.from(pagesOf(site), ([url, html]) => {
    const [section, ...rest] = url.slice(site.urls.page("").length).split("/");
    const marks = html.match(/\bhb-(?<=class="[^"]*)[\w-]+|<[a-z][\w-]*/g) ?? [];
    return { url, traits: new Set([`${section} ${rest.length > 1}`, ...marks]), size: html.length };
  });
  const kinds = [];
  for (;;) {
    const [best] = pages.sort((a, b) => b.traits.size - a.traits.size || a.size - b.size);
    if (best.traits.size === 0) return kinds.sort();
    kinds.push(best.url);
    for (const trait of [...best.traits]) pages.forEach(({ traits }) => traits.delete(trait));
  }
}

/** Opens a page and lets its scripts fill it. */
export async function visit(page: Page, url: string) {
  await page.goto(url);
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0, { timeout: 60_000 });
  await page.waitForLoadState("networkidle");
}
