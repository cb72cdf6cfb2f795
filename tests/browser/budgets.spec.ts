import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test, type ServedSite } from "./support/fixtures.ts";
import { kindsOfPages, visit } from "./support/kinds.ts";

/** In gzipped kilobytes, by extension, for a first visit to a page of the demo. */
type Budget = Record<string, number>;

const READING: Budget = { ".html": 25, ".css": 12, ".js": 20, ".json": 0, ".wasm": 0 };
const TOOL: Budget = { ".html": 30, ".css": 14, ".js": 75, ".json": 20, ".wasm": 0 };
const PLAYGROUND: Budget = { ".html": 5, ".css": 12, ".js": 320, ".json": 5, ".wasm": 520 };
const FILTERS: Budget = { ".js": 20, ".json": 25, ".wasm": 0 };
const SEARCH: Budget = { ".js": 20, ".json": 40, ".wasm": 0 };
const WORKBENCH: Budget = { ".css": 4, ".js": 175, ".json": 5, ".wasm": 0 };
const PUZZLE: Budget = { ".css": 2, ".js": 4, ".json": 0, ".wasm": 0 };

/** Most visits are to these, which students read on a phone. */
const READ = /^($|programs\/|catalogue\/|taxa\/|.*404\.html$)/;

/** The server lets nothing be cached, so each page asks again for all that it needs. */
function watch(page: Page, { dist, base }: ServedSite) {
  const requested = new Set<string>();
  page.context().on("request", (request) => {
    const { protocol, pathname } = new URL(request.url());
    if (protocol === "http:")
      requested.add(pathname.replace(/\/$/, "/index.html").slice(base.length));
  });

  /** Weighs what has been requested since the last call. */
  function expectWithin(budget: Budget) {
    for (const [extension, limit] of Object.entries(budget)) {
      const files = [...requested].filter((path) => extname(path) === extension);
      const bytes = files.map((path) => gzipSync(readFileSync(join(dist, path))).length);
      const size = bytes.reduce((sum, it) => sum + it, 0) / 1000;
      expect.soft(size, `${extension} of ${page.url()}: ${files}`).toBeLessThanOrEqual(limit);
    }
    const paths = [...requested];
    requested.clear();
    return paths;
  }
  return expectWithin;
}

test("every kind of page keeps to its budget", async ({ page, demo }) => {
  const expectWithin = watch(page, demo);
  for (const url of kindsOfPages(demo)) {
    await visit(page, url);
    const route = url.slice(demo.urls.page("").length);
    if (route === "playground/") {
      // A worker's requests are seen too, so that the other budgets could fail.
      expect(expectWithin(PLAYGROUND).filter((path) => path.endsWith(".wasm"))).toHaveLength(3);
    } else expectWithin(READ.test(route) ? READING : TOOL);
  }
});

test("the filters load their index only once used", async ({ page, demo }) => {
  const expectWithin = watch(page, demo);
  await visit(page, demo.urls.catalogue());
  expectWithin(READING);
  await page.getByRole("checkbox", { name: /^Easy/ }).check();
  await expect(page.locator(".hb-chosen")).toContainText("Easy");
  expectWithin(FILTERS);
});

test("search loads its library and its index only once opened", async ({ page, demo }) => {
  const expectWithin = watch(page, demo);
  await visit(page, demo.urls.page(""));
  const scripts = expectWithin(READING).filter((path) => path.endsWith(".js"));
  const hasFuse = (path: string) =>
    readFileSync(join(demo.dist, path), "utf8").includes("ignoreFieldNorm");
  expect(scripts.filter(hasFuse)).toEqual([]);

  await page.getByRole("button", { name: "Search" }).click();
  await page.keyboard.type("loop");
  await expect(page.getByRole("option").first()).toBeVisible();
  expect(expectWithin(SEARCH).filter(hasFuse)).toHaveLength(1);
});

test("the workbench and its puzzle each load only once opened", async ({ page, demo }) => {
  const expectWithin = watch(page, demo);
  await visit(page, demo.urls.program("basics/egg_boxes.py"));
  expectWithin(READING);
  await page.getByRole("button", { name: "Write your answer" }).click();
  await expect(page.getByRole("textbox")).toBeVisible();
  expect(expectWithin(WORKBENCH).filter((path) => /puzzle|stepper/.test(path))).toEqual([]);
  await page.getByRole("button", { name: "Puzzle" }).click();
  await expect(page.locator(".hb-puzzle")).toBeVisible();
  expect(expectWithin(PUZZLE).filter((path) => /puzzle/.test(path))).toHaveLength(2);
});
