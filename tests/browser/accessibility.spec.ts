import type { Page } from "@playwright/test";
import { audit } from "./support/audit.ts";
import { expect, test } from "./support/awkward-site.ts";
import type { ServedSite } from "./support/fixtures.ts";
import { kindsOfPages, visit } from "./support/kinds.ts";

const [PHONE, DESKTOP] = [375, 1280];

test.describe.configure({ timeout: 600_000 });

async function auditSite(page: Page, site: ServedSite, width: number) {
  await page.setViewportSize({ width, height: 800 });
  for (const url of kindsOfPages(site)) {
    await visit(page, url);
    await audit(page);
  }

  await visit(page, site.urls.page("playground"));
  await page.getByRole("textbox").click({ position: { x: 60, y: 20 } });
  await audit(page);
  await page.keyboard.type("(");
  await expect(page.locator(".hb-danger")).toBeVisible();
  await audit(page);

  await page.keyboard.press("Control+k");
  await page.keyboard.type("for");
  await expect(page.getByRole("option").first()).toBeVisible();
  await audit(page);
}

// Between them, the two sites show each scheme at each width.
for (const [colorScheme, demoWidth, awkwardWidth] of [
  ["light", DESKTOP, PHONE],
  ["dark", PHONE, DESKTOP],
] as const) {
  test.describe(`in ${colorScheme}`, () => {
    test.use({ colorScheme });

    test("every kind of page of the demo meets WCAG 2.2 AA", ({ page, demo }) =>
      auditSite(page, demo, demoWidth));

    test("so does every kind of page of an awkward site", ({ page, awkward }) =>
      auditSite(page, awkward, awkwardWidth));
  });
}
