/**
 * Measures the explorer of a built site in Chromium, then again with ten copies of its programs.
 *
 *     node scripts/bench/explorer.ts DIST [BASE]
 */
import { type Browser, chromium, type Page } from "@playwright/test";
import { gzipSync } from "node:zlib";
import { BLANK, encodeState } from "../../integrations/herbarium/site/links/explorer-state.ts";
import { createUrls } from "../../integrations/herbarium/site/urls.ts";
import { findChromium } from "../../tests/browser/support/chromium.ts";
import { servePages } from "../../tests/browser/support/pages-server.ts";
import { multiplyIndex } from "./multiply-index.ts";
import { threadTimes } from "./thread-time.ts";

const RUNS = 21;
const FRAMES = 60;
const LONG_LIST = 500;

/** The objects of the triple, taken in turn. */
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
  console.table([await measureSizes(browser)]);
  console.table({
    site: await measureTimes(browser, new Map()),
    "ten times": await measureTimes(browser, multiplyIndex(dist, 10)),
  });
} finally {
  await browser.close();
  server.close();
}

async function open(page: Page): Promise<void> {
  await page.goto(server.origin + urls.page("explorer"));
  await page.locator(".hb-result").first().waitFor();
}

async function measureSizes(browser: Browser): Promise<object> {
  const page = await browser.newPage();
  const sizes: Promise<number>[] = [];
  page.context().on("response", (response) => {
    sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  const kilobytes = async (): Promise<number> =>
    round((await Promise.all(sizes.splice(0))).reduce((a, b) => a + b, 0) / 1000);
  await open(page);
  const first = await kilobytes();
  await run(page, 0);
  const more = await kilobytes();
  await page.close();
  return { "kB gzipped before the first results": first, "kB more for spans": more };
}

/** In milliseconds. Clock times are medians, and processor times are means. */
async function measureTimes(browser: Browser, files: Map<string, string>): Promise<object> {
  const page = await browser.newPage();
  for (const [path, body] of files) {
    await page.route(`**/${path}`, (route) => route.fulfill({ body }));
  }
  await open(page);
  const first = await threadTimes(browser, page, async () => void (await run(page, 0)));
  const clock: number[] = [];
  const inWorker = await timeWorker(page);
  const runs = await threadTimes(browser, page, async () => {
    for (let rank = 1; rank <= RUNS; rank++) clock.push(await run(page, rank));
  });
  const answers = await inWorker();
  while ((await page.locator(".hb-result").count()) < LONG_LIST) {
    const more = page.locator(".hb-more:visible").last();
    if ((await more.count()) === 0) break;
    await more.click();
  }
  const scrolling = await threadTimes(browser, page, () => scroll(page));
  await page.close();
  return {
    "pipeline, clock": median(answers),
    "pipeline, CPU": round(runs.worker / RUNS),
    "round trip, clock": median(clock),
    "first triple, CPU": round(first.worker),
    "drawing, CPU": round(runs.page / RUNS),
    "scrolled frame, CPU": round(scrolling.page / FRAMES),
  };
}

/** Times the worker from each order to its answer. A round trip also waits while the page draws. */
async function timeWorker(page: Page): Promise<() => Promise<number[]>> {
  const [worker] = page.workers();
  if (!worker) throw new Error("The explorer has no worker.");
  const times = await worker.evaluateHandle(() => {
    const durations: number[] = [];
    // This listener runs once the worker's own has answered.
    addEventListener("message", ({ timeStamp }) => durations.push(performance.now() - timeStamp));
    return durations;
  });
  return () => times.jsonValue();
}

function scroll(page: Page): Promise<void> {
  return page.evaluate(async (frames) => {
    for (let frame = 0; frame < frames; frame++) {
      scrollTo(0, frame * 100);
      await new Promise(requestAnimationFrame);
    }
  }, FRAMES);
}

/** Five commands. The round trip runs from the page's order to the worker's answer. */
function run(page: Page, rank: number): Promise<number> {
  const commands = [
    { operation: "impart", data: ["var/assignment", "type/number", "operator/arithmetic"] },
    { operation: "exclude", data: ["def/class", "import/(standard|third_party)/re"] },
    { operation: "include", data: ["flow/loop", "def/subroutine/recursive"] },
    { operation: "include", data: [["flow/loop", "contains", OBJECTS[rank % OBJECTS.length]]] },
    { operation: "hide", data: ["meta"] },
  ];
  const fragment = encodeState({ ...BLANK, pipeline: JSON.stringify(commands) });
  return page.evaluate(async (hash) => {
    const pipeline = await new Promise<number>((resolve) => {
      new PerformanceObserver((entries, observer) => {
        observer.disconnect();
        resolve(entries.getEntries()[0]?.duration ?? NaN);
      }).observe({ entryTypes: ["measure"] });
      location.hash = hash;
    });
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return pipeline;
  }, fragment);
}

function median(values: readonly number[]): number {
  return round(values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN);
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}
