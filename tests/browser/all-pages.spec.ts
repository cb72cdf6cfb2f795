/** Opens one page of each kind, and checks all that needs a live page in that one visit. */
import type { Page } from "@playwright/test";
import { audit } from "./support/audit.ts";
import { expect, INJECTED, test } from "./support/awkward-site.ts";
import type { ServedSite } from "./support/fixtures.ts";
import { kindsOfPages, pagesOf, visit } from "./support/kinds.ts";

const [PHONE, DESKTOP] = [375, 1280];

type Look = readonly [colorScheme: "light" | "dark", width: number];

test.describe.configure({ timeout: 600_000 });

/** Notes each error of a script, and each request that leaves the site or finds nothing. */
async function watch(page: Page, site: ServedSite) {
  const faults: string[] = [];
  await page.context().route(
    (url) => url.origin !== site.origin,
    (route) => {
      faults.push(`${page.url()} requests ${route.request().url()}`);
      return route.abort();
    },
  );
  page.on("pageerror", (error) => faults.push(`${page.url()}: ${error.message}`));
  page.on("response", (it) => it.status() >= 400 && faults.push(`${page.url()} lacks ${it.url()}`));
  return faults;
}

async function deadLinks(page: Page, origin: string, pages: ReadonlyMap<string, string>) {
  const links = await page.$$eval("a[href]", (all) =>
    all.map((it) => new URL(it.getAttribute("href")!, location.href).href.split("#")[0]),
  );
  return links.filter((it) => it.startsWith(origin) && it.endsWith("/") && !pages.has(it));
}

async function tour(page: Page, site: ServedSite, looks: readonly Look[]) {
  async function auditEachLook() {
    for (const [colorScheme, width] of looks) {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await audit(page);
    }
  }

  const faults = await watch(page, site);
  const pages = pagesOf(site);
  for (const url of kindsOfPages(site)) {
    await visit(page, url);
    await expect(page.locator(INJECTED), url).toHaveCount(0);
    expect.soft(await deadLinks(page, site.origin, pages), url).toEqual([]);
    await auditEachLook();
  }

  await visit(page, site.urls.page("playground"));
  await page.getByRole("textbox").click({ position: { x: 60, y: 20 } });
  await auditEachLook();
  await page.keyboard.type("(");
  await expect(page.locator(".hb-danger")).toBeVisible();
  await auditEachLook();

  await page.keyboard.press("Control+k");
  await page.keyboard.type("for");
  await expect(page.getByRole("option").first()).toBeVisible();
  await auditEachLook();
  expect(faults).toEqual([]);
}

// Between them, the two sites show each scheme at each width.
test("every kind of page of the demo meets WCAG 2.2 AA, and asks for nothing outside it or missing", ({
  page,
  demo,
}) =>
  tour(page, demo, [
    ["light", DESKTOP],
    ["dark", PHONE],
  ]));

test("so does every kind of page of an awkward site", ({ page, awkward }) =>
  tour(page, awkward, [
    ["light", PHONE],
    ["dark", DESKTOP],
  ]));
