/**
 * Measures the explorer of a built site in Chromium, then again with ten copies of its programs.
 *
 *     node scripts/bench/explorer.ts DIST [BASE]
 */
import { type Browser, chromium, type Page } from "@playwright/test";
import { gzipSync } from "node:zlib";
import { BLANK, encodeState } from "../../integrations/herbarium/explorer/state.ts";
import { createUrls } from "../../integrations/herbarium/urls/urls.ts";
import { findChromium } from "../../tests/browser/support/chromium.ts";
import { servePages } from "../../tests/browser/support/pages-server.ts";
import { multiplyIndex } from "./multiply-index.ts";

const RUNS = 21;

/** Each variant has a triple of its own, so that no run can reuse the work of the last. */
const OBJECTS = ["flow/conditional", "var/assignment", "call/subroutine"];

const [dist, base = "/"] = process.argv.slice(2);
if (dist === undefined) {
  console.error("Usage: node scripts/bench/explorer.ts DIST [BASE]");
  process.exit(2);
}
const server = await servePages(dist, base);
const urls = createUrls({ base, prefix: "", trailingSlash: "ignore", format: "directory" });
const browser = await chromium.launch({ executablePath: await findChromium() });
try {
  const real = await measure(browser, new Map());
  const tenfold = await measure(browser, multiplyIndex(dist, 10));
  console.table({ site: real, "ten times": tenfold });
} finally {
  await browser.close();
  server.close();
}

async function measure(browser: Browser, files: Map<string, string>): Promise<object> {
  const page = await browser.newPage();
  for (const [path, body] of files)
    await page.route(`**/${path}`, (route) => route.fulfill({ body }));
  const sizes: Promise<number>[] = [];
  page.context().on("response", (response) => {
    sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  const kilobytes = async (): Promise<number> =>
    Math.round((await Promise.all(sizes.splice(0))).reduce((a, b) => a + b, 0) / 1000);

  await page.goto(server.origin + urls.page("explorer"));
  await page.locator(".hb-result").first().waitFor();
  const programs = await page.locator('.hb-results [role="status"]').innerText();
  const firstBytes = await kilobytes();
  await run(page, 0);
  const spanBytes = await kilobytes();
  const times = [];
  for (let rank = 1; rank <= RUNS; rank++) times.push(await run(page, rank));
  await page.close();
  return {
    programs,
    "kB to first results": firstBytes,
    "kB more for spans": spanBytes,
    "pipeline, ms": median(times.map(({ pipeline }) => pipeline)),
    "until painted, ms": median(times.map(({ painted }) => painted)),
  };
}

/** Five commands. The pipeline's time runs from the page's order to the worker's answer. */
function run(page: Page, rank: number): Promise<{ pipeline: number; painted: number }> {
  const commands = [
    { operation: "impart", data: ["var/assignment", "type/number", "operator/arithmetic"] },
    { operation: "exclude", data: ["def/class", "import/(standard|third_party)/re"] },
    { operation: "include", data: ["flow/loop", "def/subroutine/recursive"] },
    { operation: "include", data: [["flow/loop", "contains", OBJECTS[rank % OBJECTS.length]]] },
    { operation: "hide", data: ["meta"] },
  ];
  const fragment = encodeState({ ...BLANK, pipeline: JSON.stringify(commands) });
  return page.evaluate(async (hash) => {
    const start = performance.now();
    const pipeline = await new Promise<number>((resolve) => {
      new PerformanceObserver((entries, observer) => {
        observer.disconnect();
        resolve(entries.getEntries()[0]?.duration ?? NaN);
      }).observe({ entryTypes: ["measure"] });
      location.hash = hash;
    });
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return { pipeline, painted: performance.now() - start };
  }, fragment);
}

function median(values: readonly number[]): number {
  const middle = values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
  return Math.round(middle * 10) / 10;
}
