/**
 * Measures the filters of a built site in Chromium, then again with ten copies of its programs.
 *
 *     node scripts/bench/filters.ts DIST [BASE]
 */
import { chromium, type Page } from "@playwright/test";
import { gzipSync } from "node:zlib";
import { createUrls } from "../../integrations/herbarium/site/urls.ts";
import { findChromium } from "../../tests/browser/support/chromium.ts";
import { servePages } from "../../tests/browser/support/pages-server.ts";
import { multiplyIndex } from "./multiply-index.ts";
import { threadTimes } from "./thread-time.ts";

const ROUNDS = 4;
const TEXT = "number sum";

/** Each is ticked, then each is unticked. */
const BOXES = [
  '[name="with"][value="flow/loop/for"]',
  '[name="without"][value="def/class"]',
  '[name="level"][value="advanced"]',
];

const [dist, base = "/"] = process.argv.slice(2);
if (dist === undefined) {
  console.error("Usage: node scripts/bench/filters.ts DIST [BASE]");
  process.exit(2);
}
const server = await servePages(dist, base);
const urls = createUrls({ base, prefix: "", trailingSlash: "ignore", format: "directory" });
const browser = await chromium.launch({ executablePath: await findChromium() });
try {
  console.table({
    site: await measure(new Map()),
    "ten times": await measure(multiplyIndex(dist, 10)),
  });
} finally {
  await browser.close();
  server.close();
}

/** Times are means, in milliseconds of the page's processor time: script, layout and paint. */
async function measure(files: Map<string, string>): Promise<object> {
  const page = await browser.newPage();
  for (const [path, body] of files) {
    await page.route(`**/${path}`, (route) => route.fulfill({ body }));
  }
  const sizes: Promise<number>[] = [];
  page.on("response", (response) => {
    sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  await page.goto(`${server.origin}${urls.catalogue()}#v=1&with=flow/conditional`);
  await page.locator('[data-part="results"] [data-program]').first().waitFor();
  const bytes = (await Promise.all(sizes)).reduce((a, b) => a + b, 0);

  const clicks = Array.from({ length: 2 * ROUNDS }, () => BOXES).flat();
  const choosing = await threadTimes(browser, page, () => click(page, clicks));
  const focusing = await threadTimes(browser, page, () =>
    page.evaluate(() => document.querySelector<HTMLElement>('[name="q"]')?.focus()),
  );
  const typing = await threadTimes(browser, page, () => type(page, TEXT));
  await page.close();
  return {
    // Copies compress far better than programs would.
    "kB gzipped before the first result": files.size > 0 ? "" : Math.round(bytes / 1000),
    "a choice": Number((choosing.page / clicks.length).toFixed(1)),
    "entering the text field": Number(focusing.page.toFixed(1)),
    "a letter": Number((typing.page / TEXT.length).toFixed(1)),
  };
}

function click(page: Page, selectors: readonly string[]): Promise<void> {
  return page.evaluate(async (all) => {
    for (const selector of all) {
      const box = document.querySelector<HTMLElement>(selector);
      if (!box) throw new Error(`This site does not offer ${selector}.`);
      box.click();
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
  }, selectors);
}

function type(page: Page, text: string): Promise<void> {
  return page.evaluate(async (letters) => {
    const field = document.querySelector<HTMLInputElement>('[name="q"]');
    if (!field) throw new Error("This site has no filters.");
    for (const letter of letters) {
      field.value += letter;
      field.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
  }, text);
}
