import { toHtml } from "hast-util-to-html";
import { s } from "hastscript";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { paginate } from "../site/paginate.ts";
import { createUrls, type UrlConfig } from "../site/urls.ts";
import { inspectHost } from "./host.ts";
import type { Session } from "./session.ts";

const NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
/** The protocol's limit for one file. Past it, `sitemap.xml` lists other sitemaps. */
const URLS_PER_FILE = 50_000;
const ERROR_PAGES = ["404", "500"];

/** Lists every page of the site, unless the site makes a sitemap of its own. */
export function writeSitemap(
  output: URL,
  pages: readonly { readonly pathname: string }[],
  { options, config, urlConfig, logger }: Session,
): void {
  const target = new URL("sitemap.xml", output);
  if (existsSync(target) || !(options.sitemap ?? !inspectHost(config).hasSitemap)) return;
  if (config.site === undefined) {
    logger.info("No sitemap was written: it needs the address of the site (`site`, or --site).");
    return;
  }

  const urls = createUrls({ ...urlConfig, prefix: "" });
  const absolute = (path: string): string => new URL(path, config.site).href;
  const locations = pages
    .map(({ pathname }) => pathname.replace(/\/$/, ""))
    .filter((route) => !ERROR_PAGES.includes(route) && !isRedirect(route, output))
    .sort()
    .map((route) => absolute(pathOf(route, output, urlConfig)));
  if (locations.length <= URLS_PER_FILE) return write(target, "urlset", "url", locations);

  const parts = paginate(locations, URLS_PER_FILE).map(({ items, number }) => {
    const name = `sitemap-${number}.xml`;
    write(new URL(name, output), "urlset", "url", items);
    return absolute(urls.file(name));
  });
  write(target, "sitemapindex", "sitemap", parts);
}

function isRedirect(route: string, output: URL): boolean {
  const stem = join(fileURLToPath(output), route);
  const file = [join(stem, "index.html"), `${stem}.html`].find(existsSync);
  return (
    file !== undefined && readFileSync(file).includes('<meta http-equiv="refresh" content="0;')
  );
}

/** Under `preserve`, a page of the site that is written as `about/index.astro` keeps its folder. */
function pathOf(route: string, output: URL, config: UrlConfig): string {
  const index = join(fileURLToPath(output), route, "index.html");
  const format = config.format === "preserve" && existsSync(index) ? "directory" : config.format;
  return createUrls({ ...config, prefix: "", format }).page(route);
}

function write(target: URL, list: string, item: string, locations: readonly string[]): void {
  const items = locations.map((location) => s(item, s("loc", location)));
  writeFileSync(target, DECLARATION + toHtml(s(list, { xmlns: NAMESPACE }, items)));
}
