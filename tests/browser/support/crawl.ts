import type { Page } from "@playwright/test";

/** Follows every reference from a page, as a browser reads them, and never leaves its origin. */
export async function crawl(page: Page, start: string) {
  await page.goto(start);
  return page.evaluate(async (start) => {
    const faults: string[] = [];
    const anchors = new Map<string, Set<string>>();
    const fragments = new Map<string, string>();
    const sources = new Map([[start, "the start"]]);

    function note(reference: string, source: string, isLink: boolean) {
      const url = new URL(reference, source);
      if (url.origin !== location.origin) {
        if (!isLink && url.protocol !== "data:") faults.push(`${source} requests ${url}`);
        return;
      }
      // Other fragments are read by scripts: a taxon to zoom on, or a pipeline.
      if (/^#[\w-]+$/.test(url.hash) && !url.pathname.endsWith("/taxonomy/")) {
        fragments.set(url.href, source);
      }
      if (!sources.has(url.origin + url.pathname)) sources.set(url.origin + url.pathname, source);
    }

    for (const [url, source] of sources) {
      const response = await fetch(url);
      const [type, text] = [response.headers.get("Content-Type")!, await response.text()];
      if (!response.ok || response.redirected) faults.push(`${source} has a dead link to ${url}`);
      else if (type === "text/css") {
        for (const [, target] of text.matchAll(/(?:url\(["']?|@import\s*["'])([^"')]+)/g)) {
          note(target, url, false);
        }
      } else if (type.startsWith("text/html")) {
        const html = new DOMParser().parseFromString(text, "text/html");
        anchors.set(url, new Set(Array.from(html.querySelectorAll("[id]"), ({ id }) => `#${id}`)));
        for (const it of html.querySelectorAll("[href], [src]")) {
          const isLink = it.matches("a, [rel=canonical]");
          note(it.getAttribute("href") ?? it.getAttribute("src")!, url, isLink);
        }
      }
    }
    for (const [url, source] of fragments) {
      const { origin, pathname, hash } = new URL(url);
      if (!anchors.get(origin + pathname)?.has(hash))
        faults.push(`${source} has a dead anchor ${url}`);
    }
    return { faults, pages: [...anchors.keys()] };
  }, start);
}
